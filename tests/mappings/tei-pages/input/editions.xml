<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader><fileDesc>
    <titleStmt><title>The Salt Road</title></titleStmt>
    <sourceDesc><p>Invented.</p><listWit><witness xml:id="w1" n="A">First edition</witness></listWit></sourceDesc>
  </fileDesc></teiHeader>
  <text><body>
    <p><pb edRef="#w1" n="417"/> <pb ed="reprint" n="863"/>The harbour froze.</p>
    <pb edRef="w1" n="418"/>
    <p>The boats <pb ed="reprint" n=""/>stayed in.</p>
    <p>Spring <app><lem>came</lem><rdg wit="#w1"><pb n="419"/>began</rdg></app>.</p>
    <p>They sailed.</p>
  </body></text>
</TEI>

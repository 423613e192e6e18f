<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <!-- Invented for this test. -->
  <teiHeader><fileDesc>
    <titleStmt><title>A tale</title></titleStmt>
    <sourceDesc><p>Invented.</p></sourceDesc>
  </fileDesc></teiHeader>
  <text><body>
    <listPerson type="fictional"><person xml:id="ida"><persName>Ida</persName></person></listPerson>
    <p>She said, <said who="#ida">Come in.</said></p>
    <div n="2"><figure><graphic url="https://example.org/mill.jpg"/><figDesc>A mill at dusk</figDesc></figure><p>It stood.</p></div>
  </body></text>
</TEI>

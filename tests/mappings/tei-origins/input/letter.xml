<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <!-- Invented for this test. -->
  <teiHeader><fileDesc>
    <titleStmt><title>A letter</title></titleStmt>
    <sourceDesc><listWit>
      <witness n="1"><msDesc><msIdentifier><repository>Fenby Archive</repository><idno>B 68</idno></msIdentifier></msDesc></witness>
      <witness n="2">A copy</witness>
    </listWit></sourceDesc>
  </fileDesc></teiHeader>
  <text><body><p>Dear Ada.</p></body></text>
</TEI>

<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <!-- Invented for this test. -->
  <teiHeader><fileDesc>
    <titleStmt><title>The Ford</title></titleStmt>
    <sourceDesc><p>Invented.</p></sourceDesc>
  </fileDesc></teiHeader>
  <text><front>
    <castList><castItem><role xml:id="c1">Tobias</role></castItem><castItem><role xml:id="c2">Sergius</role></castItem></castList>
    <listPerson>
      <person xml:id="lord"><persName><roleName>Lord</roleName> Fen</persName></person>
      <person xml:id="g1"><persName>First Guard</persName></person>
      <person xml:id="g2"><persName>Second Guard</persName></person>
    </listPerson>
  </front><body>
    <listPerson><person><persName>ADA, <roleName>a miller.</roleName></persName></person></listPerson>
    <sp><speaker>Ada.</speaker><p>One</p></sp>
    <sp><speaker>TOBIAS:</speaker><p>Two</p></sp>
    <sp who="#lord"><speaker>Fen.</speaker><p>Three</p></sp>
    <sp><speaker>Fen</speaker><p>Four</p></sp>
    <sp who="#g1"><speaker>Guard</speaker><p>Five</p></sp>
    <sp who="#g2"><speaker>Guard</speaker><p>Six</p></sp>
    <sp><speaker>Guard</speaker><p>Seven</p></sp>
    <sp><speaker>Ser.</speaker><p>Eight</p></sp>
  </body></text>
</TEI>

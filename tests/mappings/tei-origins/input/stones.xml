<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <!-- Invented for this test. -->
  <teiHeader><fileDesc>
    <titleStmt><title>Stones</title></titleStmt>
    <sourceDesc>
      <msDesc><msIdentifier><repository>Fenby Museum</repository><idno>1</idno></msIdentifier>
        <history><origin><origPlace><region>Fenland</region>
          <placeName type="ancient" ref="https://pleiades.stoa.org/places/999999901"/><placeName type="modern">Fenby</placeName>
          <geo>52.5, 0.25</geo></origPlace><origDate notBefore="0100" notAfter="0200" cert="low">2nd century</origDate></origin><provenance type="found" cert="low">In a ditch</provenance></history></msDesc>
      <msDesc><msIdentifier><repository>Fenby Museum</repository><idno>2</idno></msIdentifier>
        <history><origin><origPlace><offset>near</offset> <placeName>Marsh End</placeName><geo>52.6 0.3</geo></origPlace></origin></history></msDesc>
      <msDesc><msIdentifier><repository>Fenby Museum</repository><idno>3</idno></msIdentifier>
        <history><origin><origPlace><region>Wold</region><geo>53.1 0.1</geo></origPlace></origin></history></msDesc>
      <msDesc><msIdentifier><repository>Fenby Museum</repository><idno>4</idno></msIdentifier>
        <history><origin><origPlace key="mill">Millgate <geo>52.7 0.4</geo></origPlace></origin></history></msDesc>
      <msDesc><msIdentifier><repository>Fenby Museum</repository><idno>5</idno></msIdentifier>
        <history><origin><origPlace><placeName>Upton</placeName> or <placeName>Downton</placeName><geo>52.8 0.5</geo></origPlace></origin></history></msDesc>
    </sourceDesc>
  </fileDesc></teiHeader>
  <text><body>
    <p>From <placeName ref="https://pleiades.stoa.org/places/999999902"/>, <placeName key="pl7 pl8">the two fords</placeName>
      and <placeName ref="https://example.org/?tm=1 https://example.org/?pl=2">Eastmere</placeName>.</p>
    <listPerson>
      <person><persName>Ada Null</persName><birth when="1801" cert="low"/>
        <death><date when="1870" cert="medium"/><date when="1871"/></death></person>
    </listPerson>
  </body></text>
</TEI>

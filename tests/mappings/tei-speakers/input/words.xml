<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <!-- Invented for this test. -->
  <teiHeader><fileDesc>
    <titleStmt><title>Words</title></titleStmt>
    <sourceDesc><p>Invented.</p></sourceDesc>
  </fileDesc></teiHeader>
  <text><body>
    <entry xml:id="wet"><form><orth>wet</orth></form>
      <sense><def>Not dry</def><xr type="antonymy"><lbl>opp.</lbl> <ref target="#dry">dry</ref></xr></sense></entry>
    <entry xml:id="dry"><form><orth>dry</orth></form></entry>
  </body></text>
</TEI>

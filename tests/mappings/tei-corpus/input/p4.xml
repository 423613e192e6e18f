<!-- Invented. -->
<TEI.2><teiHeader><fileDesc><titleStmt><title>Old</title></titleStmt></fileDesc></teiHeader>
<text lang="en"><body><l id="a"><abbr expan="the">ye</abbr> old way</l></body></text></TEI.2>

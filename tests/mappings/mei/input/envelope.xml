<!-- Invented. -->
<mycoreobject ID="cmo_work_0"><metadata><def.meiContainer><meiContainer>
<work xmlns="http://www.music-encoding.org/ns/mei"><title>Wrapped</title><composer><persName nymref="cmo_person_0">Nobody Bey</persName></composer>
<relationList><relation rel="hasRealization" target="cmo_expression_0"/></relationList></work>
</meiContainer></def.meiContainer></metadata></mycoreobject>

<!-- Invented. -->
<mycoreclass ID="forms"><label xml:lang="x-uri" text="https://example.org/forms"/>
<categories><category ID="Verse"><label xml:lang="en" text="Verse"/>
<category ID="Gazel"><label xml:lang="tr" text="Gazel"/><label xml:lang="en" text="Ghazal"/></category>
</category></categories></mycoreclass>

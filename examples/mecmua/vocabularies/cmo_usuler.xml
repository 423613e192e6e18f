<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented example: its persons, sources and verses do not exist. -->
<mycoreclass ID="cmo_usuler">
  <label xml:lang="en" text="Usûls"/>
  <label xml:lang="x-uri" text="https://example.org/mecmua/usuler"/>
  <categories>
    <category ID="Aksak">
      <label xml:lang="tr" text="Aksak"/>
    </category>
    <category ID="Aksak_semai">
      <label xml:lang="tr" text="Aksak semâî"/>
    </category>
    <category ID="Cenber">
      <label xml:lang="tr" text="Çenber"/>
      <category ID="Cenber_1">
        <label xml:lang="ota-Latn" text="Çember"/>
      </category>
    </category>
    <category ID="Devr_i_kebir">
      <label xml:lang="tr" text="Devr-i kebîr"/>
    </category>
    <category ID="Duyek">
      <label xml:lang="tr" text="Düyek"/>
    </category>
    <category ID="Sofyan">
      <label xml:lang="tr" text="Sofyan"/>
    </category>
    <category ID="Yuruk_semai">
      <label xml:lang="tr" text="Yürük semâî"/>
    </category>
  </categories>
</mycoreclass>

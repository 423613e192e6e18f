<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented example: its persons, sources and verses do not exist. -->
<mycoreclass ID="cmo_makamler">
  <label xml:lang="en" text="Makâms"/>
  <label xml:lang="x-uri" text="https://example.org/mecmua/makamler"/>
  <categories>
    <category ID="Saba">
      <label xml:lang="tr" text="Sabâ"/>
      <category ID="Saba_1">
        <label xml:lang="ota-Arab" text="صبا"/>
      </category>
      <category ID="Saba_2">
        <label xml:lang="ota-Latn" text="Sebah"/>
      </category>
    </category>
    <category ID="Hicaz">
      <label xml:lang="tr" text="Hicâz"/>
      <category ID="Hicaz_1">
        <label xml:lang="ota-Arab" text="حجاز"/>
      </category>
    </category>
    <category ID="Huseyni">
      <label xml:lang="tr" text="Hüseynî"/>
      <category ID="Huseyni_1">
        <label xml:lang="ota-Latn" text="Huseini"/>
      </category>
    </category>
    <category ID="Rast">
      <label xml:lang="tr" text="Râst"/>
      <category ID="Rast_1">
        <label xml:lang="ota-Arab" text="راست"/>
      </category>
    </category>
    <category ID="Ussak">
      <label xml:lang="tr" text="Uşşâk"/>
    </category>
    <category ID="Nihavend">
      <label xml:lang="tr" text="Nihâvend"/>
    </category>
    <category ID="Segah">
      <label xml:lang="tr" text="Segâh"/>
    </category>
    <category ID="Dilkes_haveran">
      <label xml:lang="tr" text="Dilkeş hâverân"/>
    </category>
    <category ID="Dilkes_haveran_saba">
      <label xml:lang="tr" text="Dilkeş hâverân sabâ"/>
    </category>
  </categories>
</mycoreclass>

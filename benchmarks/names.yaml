description: Every name of every person, for the comparison with Morph-KGC.
rules:
  person:
    select: text/body/listPerson/person
    subject: mint('person', file-name())
    properties:
      skos:altLabel: {string: persName}

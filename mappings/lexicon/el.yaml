# Greek. lists.yaml says what each list means. New words go under `in-this-language`.
language: el

in-any-language:
  perhaps: [ίσως, πιθανώς]
  placeholders: [άγνωστος, ανώνυμος]

in-this-language:
  months: {Ιανουαρίου: 1, Φεβρουαρίου: 2, Μαρτίου: 3, Απριλίου: 4, Μαΐου: 5, Ιουνίου: 6, Ιουλίου: 7, Αυγούστου: 8,
    Σεπτεμβρίου: 9, Οκτωβρίου: 10, Νοεμβρίου: 11, Δεκεμβρίου: 12}

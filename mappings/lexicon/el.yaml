# Greek. lists.yaml says what each list means. New words go under `in-this-language`.
language: el

in-any-language:
  perhaps: [ίσως, πιθανώς]
  placeholders: [άγνωστος, ανώνυμος]

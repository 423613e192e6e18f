# Amharic. lists.yaml says what each list means. New words go under `in-this-language`.
language: am

in-any-language:
  ethiopian-months:
    መስከረም: 1
    ጥቅምት: 2
    ኅዳር: 3
    ታኅሣሥ: 4
    ጥር: 5
    የካቲት: 6
    መጋቢት: 7
    ሚያዝያ: 8
    ግንቦት: 9
    ሰኔ: 10
    ሐምሌ: 11
    ነሐሴ: 12
    ጳጉሜ: 13
    ጳጉሜን: 13

"""Which characters part words. The words are invented."""

from teigraph.words.folding import folded_words


def test_only_letters_digits_and_marks_make_up_a_word():
    assert folded_words("Þorp_ж—कि€٣, Łąka\u00a0ı") == ["thorp", "ж", "कि", "٣", "laka", "i"]

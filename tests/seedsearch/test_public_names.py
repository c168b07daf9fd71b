import seedsearch


def test_every_public_name_exists():
    assert [getattr(seedsearch, name).__name__ for name in seedsearch.__all__] == seedsearch.__all__

import pytest

COMMANDS = ["search", "verify", "appendix", "build", "design", "encode", "decode", "words", "track", "export", "atlas"]


@pytest.mark.parametrize("command", COMMANDS)
def test_help_has_an_example(cli, command):
    assert "example:\n  seedsearch " in cli(f"{command} --help").out

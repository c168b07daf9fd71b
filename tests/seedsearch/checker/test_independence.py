import ast


def test_the_checker_imports_nothing_else_of_the_project(root):
    for file in (root / "seedsearch" / "checker").glob("*.py"):
        for node in ast.walk(ast.parse(file.read_text())):
            if isinstance(node, ast.Import | ast.ImportFrom):
                assert not any(word in ast.unparse(node) for word in ("constructions", "seeds", "from .."))

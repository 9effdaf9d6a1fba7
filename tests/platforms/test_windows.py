"""All that runs under Wine is one module, so that it shares one build and one wineserver."""
import windows_programs
import windows_scanners
import wine


def setUpModule():
    wine.start()


class Programs(windows_programs.Programs):
    pass


class Scanners(windows_scanners.Scanners):
    pass

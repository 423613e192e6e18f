"""XPath 1.0, parsed once and written as Python source. libxml2 costs more to enter than most XPaths of a rule take."""

"""The mapping language: rule model, compiler, evaluator, and the functions that rules call."""

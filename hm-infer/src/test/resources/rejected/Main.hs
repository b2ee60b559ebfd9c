main = "not an action" -- error: type-mismatch

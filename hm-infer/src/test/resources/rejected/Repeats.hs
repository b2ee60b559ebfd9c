module Repeats where

data First = Same Int | Other {field :: Int} deriving (Eq, Show)
data Second = Same | Another {field :: Bool} deriving (Eq, Show) -- error: duplicate duplicate

eitherMeaning = ([Same 1, Other 2], [Same, Another True], (Another True) {field = False})
independent = not 'a' -- error: type-mismatch

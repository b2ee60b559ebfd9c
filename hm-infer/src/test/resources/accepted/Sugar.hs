module Sugar where

import Prelude hiding (lookup)
import qualified Data.List as List
import Data.Maybe (fromMaybe)

infixr 5 +++
a +++ b = a : b -- :: a -> [a] -> [a]
rightAssociative = 'a' +++ 'b' +++ [] -- :: [Char]
localFixity = 'a' % 'b' % [] where { infixr 5 %; (%) = (:) } -- :: [Char]
negation x = - x * 2 == 1 -- :: (Eq a, Num a) => a -> Bool
sections x = ((x :), (: [x]), (`const` [x, x])) -- :: a -> ([a] -> [a], a -> [a], b -> b)
ranges x = ([x ..], [x, x ..], [x .. x], [x, x .. x]) -- :: Enum a => a -> ([a], [a], [a], [a])
comprehension xs = [(x, y) | Just x <- xs, let z = x, z, y <- "ab"] -- :: [Maybe Bool] -> [(Bool, Char)]
cannotFail m = do { (a, b) <- m; let { c = a }; m; return c } -- :: Monad m => m (a, b) -> m a
canFail m = do { [a] <- m; return a } -- :: MonadFail m => m [a] -> m a
lookup key = fromMaybe 'a' . List.lookup key -- :: Eq a => a -> [(a, Char)] -> Char
annotated = (return :: Monad m => a -> m a) 'a' ++ [] -- :: [Char]

-- Methods come from the instance that each use knows, and only the used ones are alive.
module Main (main) where

class Shape a where
  area, perimeter :: a -> Int
  describe :: a -> String
  describe shape = show (area shape) -- targets area: Shape[Square].area

data Square = Square
data Circle = Circle

instance Shape Square where
  area _ = 4
  perimeter _ = 8 -- dead

instance Shape Circle where
  area _ = 3 -- dead
  perimeter _ = 6
  describe = const "round"

instance Shape a => Shape [a] where
  area shapes = sum (map area shapes) -- dead
  perimeter shapes = perimeter (head shapes) -- targets perimeter: Shape[Circle].perimeter

-- A method with a context of its own: the monad's methods are supplied through the need.
newtype Box a = Box a
instance Functor Box where fmap f (Box a) = Box (f a) -- dead
instance Applicative Box where
  pure = Box
  Box f <*> Box a = Box (f a) -- dead

class Visit t where visit :: Applicative f => t a -> f a
instance Visit Maybe where visit (Just a) = pure a -- targets pure: Applicative[Box].pure
anyVisit t = visit t

one () = 'a'
two () = 'b'

main = do
  putStrLn (describe Square) -- targets describe: Shape.describe
  putStrLn (describe Circle) -- targets describe: Shape[Circle].describe
  print (perimeter [Circle])
  let Box f = anyVisit (Just one)
      Box g = anyVisit (Just two)
  print (f ()) -- targets f: one
  print (g ()) -- targets g: two

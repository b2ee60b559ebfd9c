-- Methods that call each other through the dictionaries of their arguments: at the same types, and
-- at ever larger ones. Supplying the methods that they need must come to an end.
class Shape a where
  collide :: Shape b => Int -> a -> b -> (Int -> Int) -> Int -> Int

data Rock = Rock (Int -> Int)

data Orbit a = Orbit a

instance Shape Rock where
  collide 0 (Rock own) _ passed = own . passed
  collide n rock@(Rock own) other passed = collide (n - 1) other rock (passed . own)

instance Shape a => Shape (Orbit a) where
  collide 0 (Orbit inner) other passed = collide 0 inner other passed
  collide n (Orbit inner) other passed = collide (n - 1) (Orbit (Orbit other)) inner passed

main :: IO ()
main = do
  print (collide 3 (Rock (+ 1)) (Rock (* 2)) negate 5)
  print (collide 4 (Orbit (Rock (+ 3))) (Orbit (Rock (subtract 7))) abs 5)

module Classes where

superclassIsImplied x y = x == y || x < y -- :: Ord a => a -> a -> Bool
throughInstances x y = [(x, y)] == [] -- :: (Eq a, Eq b) => a -> b -> Bool
higherKinded xs = mapM_ print xs -- :: (Foldable t, Show a) => t a -> IO ()
floatsOut x = let near y = x + 1 > y in near x -- :: (Num a, Ord a) => a -> Bool
deepSuperclass x = truncate x + (if x == 0 then 1 else 0) -- :: (RealFrac a, Integral b) => a -> b

class Container f where
  empty :: f a
  insert :: a -> f a -> f a
  member :: Eq a => a -> f a -> Bool
  fromList :: [a] -> f a
  fromList = foldr insert empty

instance Container [] where
  empty = []
  insert = (:)

newtype Stack a = Stack [a]

instance Container Stack where
  empty = Stack empty
  insert x (Stack xs) = Stack (x : xs)
  member x (Stack xs) = x `elem` xs

singleton x = insert x empty -- :: Container f => a -> f a

data Box a = Box a

instance Num a => Eq (Box a) where
  _ == _ = True

instance Num a => Ord (Box a) where
  compare _ _ = EQ

boxed x = Box x < Box x -- :: Num a => a -> Bool

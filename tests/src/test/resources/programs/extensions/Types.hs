{-# LANGUAGE ExistentialQuantification, GADTSyntax, KindSignatures, NoMonomorphismRestriction #-}
{-# LANGUAGE AllowAmbiguousTypes, RankNTypes, ScopedTypeVariables, TypeApplications, TypeOperators #-}

import Data.Kind (Type)

data Machine = forall state. Show state => Machine state (state -> state)

data Chain (f :: Type -> Type) a where
  End :: a -> Chain f a
  Link :: {rest :: f (Chain f a)} -> Chain f a

infixr 5 :+:
data a :+: b = This a | That b

type f ~> g = forall a. f a -> g a

hoist :: Functor g => (f ~> g) -> Chain f a -> Chain g a
hoist _ (End a) = End a
hoist change (Link next) = Link (fmap (hoist change) (change next))

ends :: Chain [] a -> [a]
ends (End a) = [a]
ends chain = concatMap ends (rest chain)

both :: (forall a. [a] -> [a]) -> ([Int], String)
both f = (f [1, 2, 3], f "abc")

normalise :: forall a. (Read a, Show a) => String -> String
normalise text = show (read text :: a)

choose :: Int :+: (Int -> Int) :+: Bool -> Int
choose (This n) = n
choose (That (This (f :: Int -> Int))) = f 0
choose (That (That _)) = -1

display = show

main :: IO ()
main = do
  print [show (step start) | Machine start step <- [Machine 'a' succ, Machine [()] tail]]
  print [f 'b' | f <- ends (hoist (maybe [] pure) (Link (Just (End pred))))]
  print (both reverse, both (take 1))
  print (normalise @Int " 007", normalise @Double "7")
  print (map choose [This 1, That (This (+ 2)), That (That True)])
  putStrLn (display True ++ display 'c')

{-# LANGUAGE DeriveAnyClass, DeriveDataTypeable, DeriveGeneric, RankNTypes #-}

import Control.DeepSeq
import Control.Exception
import Data.Data
import qualified Data.Map as Map
import Data.Maybe (fromMaybe)
import GHC.Generics (Generic)

newtype Fuse = Fuse Int

instance NFData Fuse where
  rnf (Fuse n) = if n < 0 then error "blown" else ()

data Box a = Empty | Box Int a deriving Generic

instance NFData a => NFData (Box a)

data Shelf a = Shelf [Box a] deriving (Generic, NFData)

data Term = Number Int | Term :+ Term | Let {names :: Map.Map String Int, body :: Term}
  deriving (Show, Data)

everywhere :: (forall a. Data a => a -> a) -> (forall a. Data a => a -> a)
everywhere f x = f (gmapT (everywhere f) x)

double :: Data a => a -> a
double x = fromMaybe x (cast x >>= \n -> cast (2 * n :: Int))

forcing :: NFData a => a -> IO ()
forcing x = (evaluate (rnf x) >>= print) `catch` \(ErrorCall reason) -> putStrLn reason

main :: IO ()
main = do
  forcing (Shelf [Empty, Box 1 (Fuse 1)])
  forcing (Shelf [Empty, Box 1 (Fuse (-1))])
  let term = Let (Map.singleton "x" 1) (Number 2 :+ Number 3)
  print (everywhere double term)
  print (toConstr term, constrIndex (toConstr term), constrFields (toConstr term))
  print (dataTypeConstrs (dataTypeOf term))
  print (gmapQ toConstr (Just 'x', [True], 1.5 :: Double))
  print (fromConstrB (fromConstr (toConstr (7 :: Int))) (toConstr (Number 0)) :: Term)

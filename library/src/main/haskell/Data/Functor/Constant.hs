-- | A functor that holds none of its argument.
module Data.Functor.Constant (Constant (..)) where

newtype Constant a b = Constant {getConstant :: a} deriving (Eq, Ord)

instance Show a => Show (Constant a b) where
  showsPrec precedence (Constant a) =
    showParen (precedence > 10) (showString "Constant " . showsPrec 11 a)

instance Functor (Constant a) where
  fmap _ (Constant a) = Constant a

instance Monoid a => Applicative (Constant a) where
  pure _ = Constant mempty
  Constant left <*> Constant right = Constant (left <> right)

instance Foldable (Constant a) where
  foldr _ end _ = end

instance Traversable (Constant a) where
  traverse _ (Constant a) = pure (Constant a)

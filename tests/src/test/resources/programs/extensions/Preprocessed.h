#define FACTOR 3
#define TWICE(f) (f . f)

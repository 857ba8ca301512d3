* One of each kind of row, range and bound, in fixed columns. The maximum is 63.
NAME          BAKERY
OBJSENSE
    MAX
ROWS
 L  flour
 N  profit
 G  orders
 E  rye mix
 N  ignored
COLUMNS
    white     profit            3.0    flour              1.
              orders              1    ignored             9
    rye loaf  profit          .5e+1    flour               2
              orders              1    rye mix             1
    starter   profit             -1    rye mix            -2
    waste     profit             -1
RHS
              flour              20    orders              4
              profit            -10
RANGES
    R         orders             10    rye mix            -1
BOUNDS
 UP B         white               8
 MI B         starter
 FX B         waste            -2.0
ENDATA

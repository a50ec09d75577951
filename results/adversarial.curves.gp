# Written anew with the data. Make your changes in the script that loads it.
if (part eq 'axes' && panel == 1) {
set title "exponential" noenhanced
set xrange [0.9483592:15.63665]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-1.700000:41.70000]; set ytics 8.00000; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
unset label
}
if (part eq 'curves' && panel == 1) {
plot data using (on(576365231) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, -1.695660)) with lines lc rgb colors[1] lw line_width dt solid, \
     data using (on(1039629613) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, -1.695660)) with lines lc rgb colors[2] lw line_width dt (8,4), \
     data using (on(572354170) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, -1.695660)) with lines lc rgb colors[3] lw line_width dt (8,3,2,3), \
     data using (on(506406179) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, -1.695660)) with lines lc rgb colors[4] lw line_width dt (2,3), \
     data using (on(99602004) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, -1.695660)) with lines lc rgb colors[6] lw line_width dt solid, \
     data using (on(1731328948) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, -1.695660)) with lines lc rgb colors[7] lw line_width dt (4,4), \
     data using (on(792237078) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, -1.695660)) with lines lc rgb colors[8] lw line_width dt (10,3), \
     data using (on(731603451) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, -1.695660)) with lines lc rgb colors[9] lw line_width dt (6,2,2,2), \
     data using (on(576365231) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, -1.695660)):(4 + column('verified')) with points lc rgb colors[1] lw 0.7 pt variable ps 0.61, \
     data using (on(1039629613) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, -1.695660)):(6 + column('verified')) with points lc rgb colors[2] lw 0.7 pt variable ps 0.61, \
     data using (on(572354170) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, -1.695660)):(8 + column('verified')) with points lc rgb colors[3] lw 0.7 pt variable ps 0.57, \
     data using (on(506406179) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, -1.695660)):(12 + column('verified')) with points lc rgb colors[4] lw 0.7 pt variable ps 0.36, \
     data using (on(99602004) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, -1.695660)):(14 + column('verified')) with points lc rgb colors[6] lw 0.7 pt variable ps 0.38, \
     data using (on(1731328948) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, -1.695660)):(6 + column('verified')) with points lc rgb colors[7] lw 0.7 pt variable ps 0.36, \
     data using (on(792237078) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, -1.695660)):(4 + column('verified')) with points lc rgb colors[8] lw 0.7 pt variable ps 0.36, \
     data using (on(731603451) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, -1.695660)):(12 + column('verified')) with points lc rgb colors[9] lw 0.7 pt variable ps 0.38
}
if (part eq 'axes' && panel == 2) {
set title "binary-tree" noenhanced
set xrange [0.8683614:17.71659]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-0.7633985:17.34836]; set ytics 4.00000; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
unset label
}
if (part eq 'curves' && panel == 2) {
plot data using (on(313417688) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, -0.7615873)) with lines lc rgb colors[1] lw line_width dt solid, \
     data using (on(991163014) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, -0.7615873)) with lines lc rgb colors[2] lw line_width dt (8,4), \
     data using (on(1751234922) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, -0.7615873)) with lines lc rgb colors[3] lw line_width dt (8,3,2,3), \
     data using (on(1596832716) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, -0.7615873)) with lines lc rgb colors[4] lw line_width dt (2,3), \
     data using (on(51069439) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, -0.7615873)) with lines lc rgb colors[6] lw line_width dt solid, \
     data using (on(889933809) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, -0.7615873)) with lines lc rgb colors[7] lw line_width dt (4,4), \
     data using (on(533490017) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, -0.7615873)) with lines lc rgb colors[8] lw line_width dt (10,3), \
     data using (on(763358800) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, -0.7615873)) with lines lc rgb colors[9] lw line_width dt (6,2,2,2), \
     data using (on(313417688) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, -0.7615873)):(4 + column('verified')) with points lc rgb colors[1] lw 0.7 pt variable ps 0.61, \
     data using (on(991163014) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, -0.7615873)):(6 + column('verified')) with points lc rgb colors[2] lw 0.7 pt variable ps 0.48, \
     data using (on(1751234922) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, -0.7615873)):(8 + column('verified')) with points lc rgb colors[3] lw 0.7 pt variable ps 0.42, \
     data using (on(1596832716) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, -0.7615873)):(12 + column('verified')) with points lc rgb colors[4] lw 0.7 pt variable ps 0.36, \
     data using (on(51069439) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, -0.7615873)):(14 + column('verified')) with points lc rgb colors[6] lw 0.7 pt variable ps 0.38, \
     data using (on(889933809) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, -0.7615873)):(6 + column('verified')) with points lc rgb colors[7] lw 0.7 pt variable ps 0.36, \
     data using (on(533490017) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, -0.7615873)):(4 + column('verified')) with points lc rgb colors[8] lw 0.7 pt variable ps 0.36, \
     data using (on(763358800) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, -0.7615873)):(12 + column('verified')) with points lc rgb colors[9] lw 0.7 pt variable ps 0.38
}
if (part eq 'axes' && panel == 3) {
set title "quadratic" noenhanced
set xrange [3.021573:15.73308]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-1.163399:27.74836]; set ytics 8.00000; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
unset label
}
if (part eq 'curves' && panel == 3) {
plot data using (on(1665503316) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, -1.160507)) with lines lc rgb colors[1] lw line_width dt solid, \
     data using (on(1959374200) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, -1.160507)) with lines lc rgb colors[2] lw line_width dt (8,4), \
     data using (on(374089902) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, -1.160507)) with lines lc rgb colors[3] lw line_width dt (8,3,2,3), \
     data using (on(90685064) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, -1.160507)) with lines lc rgb colors[4] lw line_width dt (2,3), \
     data using (on(1288773121) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, -1.160507)) with lines lc rgb colors[6] lw line_width dt solid, \
     data using (on(816243538) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, -1.160507)) with lines lc rgb colors[7] lw line_width dt (4,4), \
     data using (on(1848092397) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, -1.160507)) with lines lc rgb colors[8] lw line_width dt (10,3), \
     data using (on(1655026094) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, -1.160507)) with lines lc rgb colors[9] lw line_width dt (6,2,2,2), \
     data using (on(1665503316) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, -1.160507)):(4 + column('verified')) with points lc rgb colors[1] lw 0.7 pt variable ps 0.48, \
     data using (on(1959374200) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, -1.160507)):(6 + column('verified')) with points lc rgb colors[2] lw 0.7 pt variable ps 0.36, \
     data using (on(374089902) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, -1.160507)):(8 + column('verified')) with points lc rgb colors[3] lw 0.7 pt variable ps 0.42, \
     data using (on(90685064) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, -1.160507)):(12 + column('verified')) with points lc rgb colors[4] lw 0.7 pt variable ps 0.36, \
     data using (on(1288773121) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, -1.160507)):(14 + column('verified')) with points lc rgb colors[6] lw 0.7 pt variable ps 0.38, \
     data using (on(816243538) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, -1.160507)):(6 + column('verified')) with points lc rgb colors[7] lw 0.7 pt variable ps 0.36, \
     data using (on(1848092397) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, -1.160507)):(4 + column('verified')) with points lc rgb colors[8] lw 0.7 pt variable ps 0.36, \
     data using (on(1655026094) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, -1.160507)):(12 + column('verified')) with points lc rgb colors[9] lw 0.7 pt variable ps 0.38
}
if (part eq 'axes' && panel == 4) {
set title "quadratic-caps" noenhanced
set xrange [2.771411:15.13536]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-1.163399:27.74836]; set ytics 8.00000; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
unset label
}
if (part eq 'curves' && panel == 4) {
plot data using (on(402315144) ? at('log2_x', 1, 2.772648) : NaN):(at('log2_y', 1, -1.160507)) with lines lc rgb colors[1] lw line_width dt solid, \
     data using (on(973544560) ? at('log2_x', 1, 2.772648) : NaN):(at('log2_y', 1, -1.160507)) with lines lc rgb colors[2] lw line_width dt (8,4), \
     data using (on(1983484753) ? at('log2_x', 1, 2.772648) : NaN):(at('log2_y', 1, -1.160507)) with lines lc rgb colors[3] lw line_width dt (8,3,2,3), \
     data using (on(200472587) ? at('log2_x', 1, 2.772648) : NaN):(at('log2_y', 1, -1.160507)) with lines lc rgb colors[4] lw line_width dt (2,3), \
     data using (on(35630857) ? at('log2_x', 1, 2.772648) : NaN):(at('log2_y', 1, -1.160507)) with lines lc rgb colors[6] lw line_width dt solid, \
     data using (on(388775056) ? at('log2_x', 1, 2.772648) : NaN):(at('log2_y', 1, -1.160507)) with lines lc rgb colors[7] lw line_width dt (4,4), \
     data using (on(446226737) ? at('log2_x', 1, 2.772648) : NaN):(at('log2_y', 1, -1.160507)) with lines lc rgb colors[8] lw line_width dt (10,3), \
     data using (on(402315144) ? at('log2_x', 1, 2.772648) : NaN):(at('log2_y', 1, -1.160507)):(4 + column('verified')) with points lc rgb colors[1] lw 0.7 pt variable ps 0.61, \
     data using (on(973544560) ? at('log2_x', 1, 2.772648) : NaN):(at('log2_y', 1, -1.160507)):(6 + column('verified')) with points lc rgb colors[2] lw 0.7 pt variable ps 0.48, \
     data using (on(1983484753) ? at('log2_x', 1, 2.772648) : NaN):(at('log2_y', 1, -1.160507)):(8 + column('verified')) with points lc rgb colors[3] lw 0.7 pt variable ps 0.42, \
     data using (on(200472587) ? at('log2_x', 1, 2.772648) : NaN):(at('log2_y', 1, -1.160507)):(12 + column('verified')) with points lc rgb colors[4] lw 0.7 pt variable ps 0.36, \
     data using (on(35630857) ? at('log2_x', 1, 2.772648) : NaN):(at('log2_y', 1, -1.160507)):(14 + column('verified')) with points lc rgb colors[6] lw 0.7 pt variable ps 0.38, \
     data using (on(388775056) ? at('log2_x', 1, 2.772648) : NaN):(at('log2_y', 1, -1.160507)):(6 + column('verified')) with points lc rgb colors[7] lw 0.7 pt variable ps 0.36, \
     data using (on(446226737) ? at('log2_x', 1, 2.772648) : NaN):(at('log2_y', 1, -1.160507)):(4 + column('verified')) with points lc rgb colors[8] lw 0.7 pt variable ps 0.36
}
if (part eq 'axes' && panel == 5) {
set title "quartic" noenhanced
set xrange [2.804785:21.36958]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-1.643399:40.22836]; set ytics 8.00000; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
unset label
}
if (part eq 'curves' && panel == 5) {
plot data using (on(100090160) ? at('log2_x', 1, 2.806641) : NaN):(at('log2_y', 1, -1.639211)) with lines lc rgb colors[1] lw line_width dt solid, \
     data using (on(2019640228) ? at('log2_x', 1, 2.806641) : NaN):(at('log2_y', 1, -1.639211)) with lines lc rgb colors[2] lw line_width dt (8,4), \
     data using (on(159898609) ? at('log2_x', 1, 2.806641) : NaN):(at('log2_y', 1, -1.639211)) with lines lc rgb colors[3] lw line_width dt (8,3,2,3), \
     data using (on(1547015154) ? at('log2_x', 1, 2.806641) : NaN):(at('log2_y', 1, -1.639211)) with lines lc rgb colors[4] lw line_width dt (2,3), \
     data using (on(1081733341) ? at('log2_x', 1, 2.806641) : NaN):(at('log2_y', 1, -1.639211)) with lines lc rgb colors[6] lw line_width dt solid, \
     data using (on(777193241) ? at('log2_x', 1, 2.806641) : NaN):(at('log2_y', 1, -1.639211)) with lines lc rgb colors[7] lw line_width dt (4,4), \
     data using (on(144013193) ? at('log2_x', 1, 2.806641) : NaN):(at('log2_y', 1, -1.639211)) with lines lc rgb colors[8] lw line_width dt (10,3), \
     data using (on(1846370162) ? at('log2_x', 1, 2.806641) : NaN):(at('log2_y', 1, -1.639211)) with lines lc rgb colors[9] lw line_width dt (6,2,2,2), \
     data using (on(100090160) ? at('log2_x', 1, 2.806641) : NaN):(at('log2_y', 1, -1.639211)):(4 + column('verified')) with points lc rgb colors[1] lw 0.7 pt variable ps 0.61, \
     data using (on(2019640228) ? at('log2_x', 1, 2.806641) : NaN):(at('log2_y', 1, -1.639211)):(6 + column('verified')) with points lc rgb colors[2] lw 0.7 pt variable ps 0.36, \
     data using (on(159898609) ? at('log2_x', 1, 2.806641) : NaN):(at('log2_y', 1, -1.639211)):(8 + column('verified')) with points lc rgb colors[3] lw 0.7 pt variable ps 0.57, \
     data using (on(1547015154) ? at('log2_x', 1, 2.806641) : NaN):(at('log2_y', 1, -1.639211)):(12 + column('verified')) with points lc rgb colors[4] lw 0.7 pt variable ps 0.36, \
     data using (on(1081733341) ? at('log2_x', 1, 2.806641) : NaN):(at('log2_y', 1, -1.639211)):(14 + column('verified')) with points lc rgb colors[6] lw 0.7 pt variable ps 0.38, \
     data using (on(777193241) ? at('log2_x', 1, 2.806641) : NaN):(at('log2_y', 1, -1.639211)):(6 + column('verified')) with points lc rgb colors[7] lw 0.7 pt variable ps 0.36, \
     data using (on(144013193) ? at('log2_x', 1, 2.806641) : NaN):(at('log2_y', 1, -1.639211)):(4 + column('verified')) with points lc rgb colors[8] lw 0.7 pt variable ps 0.36, \
     data using (on(1846370162) ? at('log2_x', 1, 2.806641) : NaN):(at('log2_y', 1, -1.639211)):(12 + column('verified')) with points lc rgb colors[9] lw 0.7 pt variable ps 0.38
}
if (part eq 'axes' && panel == 6) {
set title "zigzag" noenhanced
set xrange [0.3800000:14.62000]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-1.700000:41.70000]; set ytics 8.00000; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
unset label
}
if (part eq 'curves' && panel == 6) {
plot data using (on(961239240) ? at('log2_x', 1, 0.3814240) : NaN):(at('log2_y', 1, -1.695660)) with lines lc rgb colors[1] lw line_width dt solid, \
     data using (on(1428812183) ? at('log2_x', 1, 0.3814240) : NaN):(at('log2_y', 1, -1.695660)) with lines lc rgb colors[2] lw line_width dt (8,4), \
     data using (on(115218721) ? at('log2_x', 1, 0.3814240) : NaN):(at('log2_y', 1, -1.695660)) with lines lc rgb colors[3] lw line_width dt (8,3,2,3), \
     data using (on(242235766) ? at('log2_x', 1, 0.3814240) : NaN):(at('log2_y', 1, -1.695660)) with lines lc rgb colors[4] lw line_width dt (2,3), \
     data using (on(1831944942) ? at('log2_x', 1, 0.3814240) : NaN):(at('log2_y', 1, -1.695660)) with lines lc rgb colors[6] lw line_width dt solid, \
     data using (on(1678686694) ? at('log2_x', 1, 0.3814240) : NaN):(at('log2_y', 1, -1.695660)) with lines lc rgb colors[7] lw line_width dt (4,4), \
     data using (on(875130481) ? at('log2_x', 1, 0.3814240) : NaN):(at('log2_y', 1, -1.695660)) with lines lc rgb colors[8] lw line_width dt (10,3), \
     data using (on(961239240) ? at('log2_x', 1, 0.3814240) : NaN):(at('log2_y', 1, -1.695660)):(4 + column('verified')) with points lc rgb colors[1] lw 0.7 pt variable ps 0.61, \
     data using (on(1428812183) ? at('log2_x', 1, 0.3814240) : NaN):(at('log2_y', 1, -1.695660)):(6 + column('verified')) with points lc rgb colors[2] lw 0.7 pt variable ps 0.61, \
     data using (on(115218721) ? at('log2_x', 1, 0.3814240) : NaN):(at('log2_y', 1, -1.695660)):(8 + column('verified')) with points lc rgb colors[3] lw 0.7 pt variable ps 0.57, \
     data using (on(242235766) ? at('log2_x', 1, 0.3814240) : NaN):(at('log2_y', 1, -1.695660)):(12 + column('verified')) with points lc rgb colors[4] lw 0.7 pt variable ps 0.36, \
     data using (on(1831944942) ? at('log2_x', 1, 0.3814240) : NaN):(at('log2_y', 1, -1.695660)):(14 + column('verified')) with points lc rgb colors[6] lw 0.7 pt variable ps 0.38, \
     data using (on(1678686694) ? at('log2_x', 1, 0.3814240) : NaN):(at('log2_y', 1, -1.695660)):(6 + column('verified')) with points lc rgb colors[7] lw 0.7 pt variable ps 0.36, \
     data using (on(875130481) ? at('log2_x', 1, 0.3814240) : NaN):(at('log2_y', 1, -1.695660)):(4 + column('verified')) with points lc rgb colors[8] lw 0.7 pt variable ps 0.36
}
if (part eq 'axes' && panel == 7) {
set title "star" noenhanced
set xrange [0.9883575:14.59669]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-0.7400000:16.74000]; set ytics 4.00000; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
unset label
}
if (part eq 'curves' && panel == 7) {
plot data using (on(1302927139) ? at('log2_x', 1, 0.9897183) : NaN):(at('log2_y', 1, -0.7382520)) with lines lc rgb colors[1] lw line_width dt solid, \
     data using (on(2076918373) ? at('log2_x', 1, 0.9897183) : NaN):(at('log2_y', 1, -0.7382520)) with lines lc rgb colors[2] lw line_width dt (8,4), \
     data using (on(1999926698) ? at('log2_x', 1, 0.9897183) : NaN):(at('log2_y', 1, -0.7382520)) with lines lc rgb colors[3] lw line_width dt (8,3,2,3), \
     data using (on(1575831797) ? at('log2_x', 1, 0.9897183) : NaN):(at('log2_y', 1, -0.7382520)) with lines lc rgb colors[4] lw line_width dt (2,3), \
     data using (on(1137963292) ? at('log2_x', 1, 0.9897183) : NaN):(at('log2_y', 1, -0.7382520)) with lines lc rgb colors[6] lw line_width dt solid, \
     data using (on(850447003) ? at('log2_x', 1, 0.9897183) : NaN):(at('log2_y', 1, -0.7382520)) with lines lc rgb colors[7] lw line_width dt (4,4), \
     data using (on(1087054234) ? at('log2_x', 1, 0.9897183) : NaN):(at('log2_y', 1, -0.7382520)) with lines lc rgb colors[8] lw line_width dt (10,3), \
     data using (on(1302927139) ? at('log2_x', 1, 0.9897183) : NaN):(at('log2_y', 1, -0.7382520)):(4 + column('verified')) with points lc rgb colors[1] lw 0.7 pt variable ps 0.61, \
     data using (on(2076918373) ? at('log2_x', 1, 0.9897183) : NaN):(at('log2_y', 1, -0.7382520)):(6 + column('verified')) with points lc rgb colors[2] lw 0.7 pt variable ps 0.48, \
     data using (on(1999926698) ? at('log2_x', 1, 0.9897183) : NaN):(at('log2_y', 1, -0.7382520)):(8 + column('verified')) with points lc rgb colors[3] lw 0.7 pt variable ps 0.42, \
     data using (on(1575831797) ? at('log2_x', 1, 0.9897183) : NaN):(at('log2_y', 1, -0.7382520)):(12 + column('verified')) with points lc rgb colors[4] lw 0.7 pt variable ps 0.36, \
     data using (on(1137963292) ? at('log2_x', 1, 0.9897183) : NaN):(at('log2_y', 1, -0.7382520)):(14 + column('verified')) with points lc rgb colors[6] lw 0.7 pt variable ps 0.38, \
     data using (on(850447003) ? at('log2_x', 1, 0.9897183) : NaN):(at('log2_y', 1, -0.7382520)):(6 + column('verified')) with points lc rgb colors[7] lw 0.7 pt variable ps 0.36, \
     data using (on(1087054234) ? at('log2_x', 1, 0.9897183) : NaN):(at('log2_y', 1, -0.7382520)):(4 + column('verified')) with points lc rgb colors[8] lw 0.7 pt variable ps 0.36
}
if (part eq 'axes' && panel == 8) {
set title "chain" noenhanced
set xrange [0.3800000:14.62000]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-0.2033985:2.788361]; set ytics ('1' 0, '2' 1, '4' 2); set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
unset label
}
if (part eq 'curves' && panel == 8) {
plot data using (on(1390651627) ? at('log2_x', 1, 0.3814240) : NaN):(at('log2_y', 1, -0.2030993)) with lines lc rgb colors[1] lw line_width dt solid, \
     data using (on(365429578) ? at('log2_x', 1, 0.3814240) : NaN):(at('log2_y', 1, -0.2030993)) with lines lc rgb colors[2] lw line_width dt (8,4), \
     data using (on(490577327) ? at('log2_x', 1, 0.3814240) : NaN):(at('log2_y', 1, -0.2030993)) with lines lc rgb colors[3] lw line_width dt (8,3,2,3), \
     data using (on(543780230) ? at('log2_x', 1, 0.3814240) : NaN):(at('log2_y', 1, -0.2030993)) with lines lc rgb colors[4] lw line_width dt (2,3), \
     data using (on(768651315) ? at('log2_x', 1, 0.3814240) : NaN):(at('log2_y', 1, -0.2030993)) with lines lc rgb colors[6] lw line_width dt solid, \
     data using (on(1526137484) ? at('log2_x', 1, 0.3814240) : NaN):(at('log2_y', 1, -0.2030993)) with lines lc rgb colors[7] lw line_width dt (4,4), \
     data using (on(1602330194) ? at('log2_x', 1, 0.3814240) : NaN):(at('log2_y', 1, -0.2030993)) with lines lc rgb colors[8] lw line_width dt (10,3), \
     data using (on(1390651627) ? at('log2_x', 1, 0.3814240) : NaN):(at('log2_y', 1, -0.2030993)):(4 + column('verified')) with points lc rgb colors[1] lw 0.7 pt variable ps 0.73, \
     data using (on(365429578) ? at('log2_x', 1, 0.3814240) : NaN):(at('log2_y', 1, -0.2030993)):(6 + column('verified')) with points lc rgb colors[2] lw 0.7 pt variable ps 0.61, \
     data using (on(490577327) ? at('log2_x', 1, 0.3814240) : NaN):(at('log2_y', 1, -0.2030993)):(8 + column('verified')) with points lc rgb colors[3] lw 0.7 pt variable ps 0.57, \
     data using (on(543780230) ? at('log2_x', 1, 0.3814240) : NaN):(at('log2_y', 1, -0.2030993)):(12 + column('verified')) with points lc rgb colors[4] lw 0.7 pt variable ps 0.36, \
     data using (on(768651315) ? at('log2_x', 1, 0.3814240) : NaN):(at('log2_y', 1, -0.2030993)):(14 + column('verified')) with points lc rgb colors[6] lw 0.7 pt variable ps 0.38, \
     data using (on(1526137484) ? at('log2_x', 1, 0.3814240) : NaN):(at('log2_y', 1, -0.2030993)):(6 + column('verified')) with points lc rgb colors[7] lw 0.7 pt variable ps 0.36, \
     data using (on(1602330194) ? at('log2_x', 1, 0.3814240) : NaN):(at('log2_y', 1, -0.2030993)):(4 + column('verified')) with points lc rgb colors[8] lw 0.7 pt variable ps 0.36
}
if (part eq 'axes' && panel == 9) {
set title "nested-cups" noenhanced
set xrange [1.419989:14.58027]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-0.2433985:3.828361]; set ytics ('1' 0, '2' 1, '4' 2, '8' 3); set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
unset label
}
if (part eq 'curves' && panel == 9) {
plot data using (on(1320393513) ? at('log2_x', 1, 1.421305) : NaN):(at('log2_y', 1, -0.2429913)) with lines lc rgb colors[1] lw line_width dt solid, \
     data using (on(1150059374) ? at('log2_x', 1, 1.421305) : NaN):(at('log2_y', 1, -0.2429913)) with lines lc rgb colors[2] lw line_width dt (8,4), \
     data using (on(269937497) ? at('log2_x', 1, 1.421305) : NaN):(at('log2_y', 1, -0.2429913)) with lines lc rgb colors[3] lw line_width dt (8,3,2,3), \
     data using (on(473681367) ? at('log2_x', 1, 1.421305) : NaN):(at('log2_y', 1, -0.2429913)) with lines lc rgb colors[4] lw line_width dt (2,3), \
     data using (on(2090086423) ? at('log2_x', 1, 1.421305) : NaN):(at('log2_y', 1, -0.2429913)) with lines lc rgb colors[6] lw line_width dt solid, \
     data using (on(768581533) ? at('log2_x', 1, 1.421305) : NaN):(at('log2_y', 1, -0.2429913)) with lines lc rgb colors[7] lw line_width dt (4,4), \
     data using (on(1320393513) ? at('log2_x', 1, 1.421305) : NaN):(at('log2_y', 1, -0.2429913)):(4 + column('verified')) with points lc rgb colors[1] lw 0.7 pt variable ps 0.73, \
     data using (on(1150059374) ? at('log2_x', 1, 1.421305) : NaN):(at('log2_y', 1, -0.2429913)):(6 + column('verified')) with points lc rgb colors[2] lw 0.7 pt variable ps 0.61, \
     data using (on(269937497) ? at('log2_x', 1, 1.421305) : NaN):(at('log2_y', 1, -0.2429913)):(8 + column('verified')) with points lc rgb colors[3] lw 0.7 pt variable ps 0.57, \
     data using (on(473681367) ? at('log2_x', 1, 1.421305) : NaN):(at('log2_y', 1, -0.2429913)):(12 + column('verified')) with points lc rgb colors[4] lw 0.7 pt variable ps 0.36, \
     data using (on(2090086423) ? at('log2_x', 1, 1.421305) : NaN):(at('log2_y', 1, -0.2429913)):(14 + column('verified')) with points lc rgb colors[6] lw 0.7 pt variable ps 0.38, \
     data using (on(768581533) ? at('log2_x', 1, 1.421305) : NaN):(at('log2_y', 1, -0.2429913)):(6 + column('verified')) with points lc rgb colors[7] lw 0.7 pt variable ps 0.36
}
if (part eq 'axes' && panel == 1) {
set lmargin at screen 0.1443; set rmargin at screen 0.4672
set tmargin at screen 0.9511; set bmargin at screen 0.8413
}
if (part eq 'axes' && panel == 2) {
set lmargin at screen 0.6443; set rmargin at screen 0.9672
set tmargin at screen 0.9511; set bmargin at screen 0.8413
}
if (part eq 'axes' && panel == 3) {
set lmargin at screen 0.1443; set rmargin at screen 0.4672
set tmargin at screen 0.7744; set bmargin at screen 0.6646
}
if (part eq 'axes' && panel == 4) {
set lmargin at screen 0.6443; set rmargin at screen 0.9672
set tmargin at screen 0.7744; set bmargin at screen 0.6646
}
if (part eq 'axes' && panel == 5) {
set lmargin at screen 0.1443; set rmargin at screen 0.4672
set tmargin at screen 0.5977; set bmargin at screen 0.4879
}
if (part eq 'axes' && panel == 6) {
set lmargin at screen 0.6443; set rmargin at screen 0.9672
set tmargin at screen 0.5977; set bmargin at screen 0.4879
}
if (part eq 'axes' && panel == 7) {
set lmargin at screen 0.1443; set rmargin at screen 0.4672
set tmargin at screen 0.4210; set bmargin at screen 0.3112
}
if (part eq 'axes' && panel == 8) {
set lmargin at screen 0.6443; set rmargin at screen 0.9672
set tmargin at screen 0.4210; set bmargin at screen 0.3112
}
if (part eq 'axes' && panel == 9) {
set lmargin at screen 0.1443; set rmargin at screen 0.4672
set tmargin at screen 0.2443; set bmargin at screen 0.1345
}
if (part eq 'key') {
set label 1 "refinement on the adversarial families" at screen 0.5,0.9871 center noenhanced
set key at screen 0.000,0.0856 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with linespoints lc rgb colors[1] lw line_width dt solid pt 5 ps 0.42 title "epsilon" noenhanced, \
     keyentry with linespoints lc rgb colors[2] lw line_width dt (8,4) pt 7 ps 0.42 title "delta" noenhanced, \
     keyentry with linespoints lc rgb colors[3] lw line_width dt (8,3,2,3) pt 9 ps 0.5 title "delta-caps" noenhanced, \
     2 notitle
unset label
set key at screen 0.333,0.0856 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with linespoints lc rgb colors[4] lw line_width dt (2,3) pt 13 ps 0.42 title "linear" noenhanced, \
     keyentry with linespoints lc rgb colors[6] lw line_width dt solid pt 15 ps 0.45 title "weave" noenhanced, \
     keyentry with linespoints lc rgb colors[7] lw line_width dt (4,4) pt 7 ps 0.42 title "grid" noenhanced, \
     2 notitle
unset label
set key at screen 0.667,0.0856 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with linespoints lc rgb colors[8] lw line_width dt (10,3) pt 5 ps 0.42 title "fingers" noenhanced, \
     keyentry with linespoints lc rgb colors[9] lw line_width dt (6,2,2,2) pt 13 ps 0.45 title "ramps" noenhanced, \
     2 notitle
unset label
set key at screen 0.000,0.0373 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with points lc '#555555' pt 7 ps 0.36 title "filled: the net was built and verified" noenhanced, \
     keyentry with points lc '#555555' pt 6 ps 0.36 title "hollow: the net was only counted" noenhanced, \
     2 notitle
unset label
}
if (part eq 'files') {
panels = 9
array terminals[2]
array outputs[2]
terminals[1] = "pdfcairo size 3.05in,7.77in font 'DejaVu Sans,7' fontscale 0.68"
outputs[1] = "./adversarial.pdf"
terminals[2] = "pngcairo size 915,2330 font 'DejaVu Sans,7' fontscale 2.83 linewidth 2.6 pointscale 4.2 dashlength 1.6"
outputs[2] = "./adversarial.png"
}

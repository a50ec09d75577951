# Written anew with the data. Make your changes in the script that loads it.
if (part eq 'axes' && panel == 1) {
set title "tight-star" noenhanced
set xrange [0.9883575:14.59669]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-0.7400000:16.74000]; set ytics 4.00000; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
unset label
}
if (part eq 'curves' && panel == 1) {
plot data using (on(1731517976) ? at('log2_x', 1, 0.9897183) : NaN):(at('log2_y', 1, -0.7382520)) with lines lc rgb colors[1] lw line_width dt solid, \
     data using (on(383546390) ? at('log2_x', 1, 0.9897183) : NaN):(at('log2_y', 1, -0.7382520)) with lines lc rgb colors[2] lw line_width dt (8,4), \
     data using (on(640974639) ? at('log2_x', 1, 0.9897183) : NaN):(at('log2_y', 1, -0.7382520)) with lines lc rgb colors[3] lw line_width dt (8,3,2,3), \
     data using (on(1119314990) ? at('log2_x', 1, 0.9897183) : NaN):(at('log2_y', 1, -0.7382520)) with lines lc rgb colors[4] lw line_width dt (2,3), \
     data using (on(784648047) ? at('log2_x', 1, 0.9897183) : NaN):(at('log2_y', 1, -0.7382520)) with lines lc rgb colors[6] lw line_width dt solid, \
     data using (on(366661934) ? at('log2_x', 1, 0.9897183) : NaN):(at('log2_y', 1, -0.7382520)) with lines lc rgb colors[7] lw line_width dt (4,4), \
     data using (on(1731517976) ? at('log2_x', 1, 0.9897183) : NaN):(at('log2_y', 1, -0.7382520)):(4 + column('verified')) with points lc rgb colors[1] lw 0.7 pt variable ps 0.61, \
     data using (on(383546390) ? at('log2_x', 1, 0.9897183) : NaN):(at('log2_y', 1, -0.7382520)):(6 + column('verified')) with points lc rgb colors[2] lw 0.7 pt variable ps 0.48, \
     data using (on(640974639) ? at('log2_x', 1, 0.9897183) : NaN):(at('log2_y', 1, -0.7382520)):(8 + column('verified')) with points lc rgb colors[3] lw 0.7 pt variable ps 0.42, \
     data using (on(1119314990) ? at('log2_x', 1, 0.9897183) : NaN):(at('log2_y', 1, -0.7382520)):(12 + column('verified')) with points lc rgb colors[4] lw 0.7 pt variable ps 0.36, \
     data using (on(784648047) ? at('log2_x', 1, 0.9897183) : NaN):(at('log2_y', 1, -0.7382520)):(14 + column('verified')) with points lc rgb colors[6] lw 0.7 pt variable ps 0.38, \
     data using (on(366661934) ? at('log2_x', 1, 0.9897183) : NaN):(at('log2_y', 1, -0.7382520)):(6 + column('verified')) with points lc rgb colors[7] lw 0.7 pt variable ps 0.36
}
if (part eq 'axes' && panel == 2) {
set title "flower" noenhanced
set xrange [1.794798:13.52731]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-0.3000000:5.300000]; set ytics ('1' 0, '2' 1, '4' 2, '8' 3, '16' 4, '32' 5); set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
unset label
}
if (part eq 'curves' && panel == 2) {
plot data using (on(1328583896) ? at('log2_x', 1, 1.795971) : NaN):(at('log2_y', 1, -0.2994400)) with lines lc rgb colors[6] lw line_width dt solid, \
     data using (on(1741567568) ? at('log2_x', 1, 1.795971) : NaN):(at('log2_y', 1, -0.2994400)) with lines lc rgb colors[7] lw line_width dt (4,4), \
     data using (on(1631861623) ? at('log2_x', 1, 1.795971) : NaN):(at('log2_y', 1, -0.2994400)) with lines lc rgb colors[9] lw line_width dt (6,2,2,2), \
     data using (on(1328583896) ? at('log2_x', 1, 1.795971) : NaN):(at('log2_y', 1, -0.2994400)):(14 + column('verified')) with points lc rgb colors[6] lw 0.7 pt variable ps 0.38, \
     data using (on(1741567568) ? at('log2_x', 1, 1.795971) : NaN):(at('log2_y', 1, -0.2994400)):(6 + column('verified')) with points lc rgb colors[7] lw 0.7 pt variable ps 0.36, \
     data using (on(1631861623) ? at('log2_x', 1, 1.795971) : NaN):(at('log2_y', 1, -0.2994400)):(12 + column('verified')) with points lc rgb colors[9] lw 0.7 pt variable ps 0.38
}
if (part eq 'axes' && panel == 3) {
set title "bars" noenhanced
set xrange [1.969855:16.07777]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [1.860000:3.140000]; set ytics ('4' 2, '8' 3); set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
unset label
}
if (part eq 'curves' && panel == 3) {
plot data using (on(1017053152) ? at('log2_x', 1, 1.971265) : NaN):(at('log2_y_least', 1, 1.860128)):(at('log2_y_most', 1, 1.860128)) with filledcurves fc rgb colors[6] fs transparent solid 0.18 noborder, \
     data using (on(528145761) ? at('log2_x', 1, 1.971265) : NaN):(at('log2_y_least', 1, 1.860128)):(at('log2_y_most', 1, 1.860128)) with filledcurves fc rgb colors[8] fs transparent solid 0.18 noborder, \
     data using (on(1017053152) ? at('log2_x', 1, 1.971265) : NaN):(at('log2_y', 1, 1.860128)) with lines lc rgb colors[6] lw line_width dt solid, \
     data using (on(528145761) ? at('log2_x', 1, 1.971265) : NaN):(at('log2_y', 1, 1.860128)) with lines lc rgb colors[8] lw line_width dt (10,3), \
     data using (on(1017053152) ? at('log2_x', 1, 1.971265) : NaN):(at('log2_y', 1, 1.860128)):(14 + column('verified')) with points lc rgb colors[6] lw 0.7 pt variable ps 0.38, \
     data using (on(528145761) ? at('log2_x', 1, 1.971265) : NaN):(at('log2_y', 1, 1.860128)):(4 + column('verified')) with points lc rgb colors[8] lw 0.7 pt variable ps 0.36
}
if (part eq 'axes' && panel == 4) {
set title "percolation" noenhanced
set xrange [0.3808016:14.59916]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-0.2122942:3.019649]; set ytics ('1' 0, '2' 1, '4' 2, '8' 3); set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
unset label
}
if (part eq 'curves' && panel == 4) {
plot data using (on(404468186) ? at('log2_x', 1, 0.3822234) : NaN):(at('log2_y_least', 1, -0.2119710)):(at('log2_y_most', 1, -0.2119710)) with filledcurves fc rgb colors[6] fs transparent solid 0.18 noborder, \
     data using (on(404468186) ? at('log2_x', 1, 0.3822234) : NaN):(at('log2_y', 1, -0.2119710)) with lines lc rgb colors[6] lw line_width dt solid, \
     data using (on(610144676) ? at('log2_x', 1, 0.3822234) : NaN):(at('log2_y', 1, -0.2119710)) with lines lc rgb colors[7] lw line_width dt (4,4), \
     data using (on(404468186) ? at('log2_x', 1, 0.3822234) : NaN):(at('log2_y', 1, -0.2119710)):(14 + column('verified')) with points lc rgb colors[6] lw 0.7 pt variable ps 0.38, \
     data using (on(610144676) ? at('log2_x', 1, 0.3822234) : NaN):(at('log2_y', 1, -0.2119710)):(6 + column('verified')) with points lc rgb colors[7] lw 0.7 pt variable ps 0.36
}
if (part eq 'axes' && panel == 5) {
set title "menger" noenhanced
set xrange [2.418608:15.61619]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-0.2122942:3.019649]; set ytics ('1' 0, '2' 1, '4' 2, '8' 3); set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
unset label
}
if (part eq 'curves' && panel == 5) {
plot data using (on(992244445) ? at('log2_x', 1, 2.419928) : NaN):(at('log2_y', 1, -0.2119710)) with lines lc rgb colors[6] lw line_width dt solid, \
     data using (on(792865523) ? at('log2_x', 1, 2.419928) : NaN):(at('log2_y', 1, -0.2119710)) with lines lc rgb colors[7] lw line_width dt (4,4), \
     data using (on(992244445) ? at('log2_x', 1, 2.419928) : NaN):(at('log2_y', 1, -0.2119710)):(14 + column('verified')) with points lc rgb colors[6] lw 0.7 pt variable ps 0.38, \
     data using (on(792865523) ? at('log2_x', 1, 2.419928) : NaN):(at('log2_y', 1, -0.2119710)):(6 + column('verified')) with points lc rgb colors[7] lw 0.7 pt variable ps 0.36
}
if (part eq 'axes' && panel == 6) {
set title "lattice" noenhanced
set xrange [2.352531:17.33419]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-0.2383773:3.697809]; set ytics ('1' 0, '2' 1, '4' 2, '8' 3); set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
unset label
}
if (part eq 'curves' && panel == 6) {
plot data using (on(468304372) ? at('log2_x', 1, 2.354029) : NaN):(at('log2_y', 1, -0.2379836)) with lines lc rgb colors[6] lw line_width dt solid, \
     data using (on(1623995174) ? at('log2_x', 1, 2.354029) : NaN):(at('log2_y', 1, -0.2379836)) with lines lc rgb colors[7] lw line_width dt (4,4), \
     data using (on(468304372) ? at('log2_x', 1, 2.354029) : NaN):(at('log2_y', 1, -0.2379836)):(14 + column('verified')) with points lc rgb colors[6] lw 0.7 pt variable ps 0.38, \
     data using (on(1623995174) ? at('log2_x', 1, 2.354029) : NaN):(at('log2_y', 1, -0.2379836)):(6 + column('verified')) with points lc rgb colors[7] lw 0.7 pt variable ps 0.36
}
if (part eq 'axes' && panel == 7) {
set title "double-flower" noenhanced
set xrange [3.084963:14.08496]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [1.741832:6.212364]; set ytics ('4' 2, '8' 3, '16' 4, '32' 5, '64' 6); set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
unset label
}
if (part eq 'curves' && panel == 7) {
plot data using (on(2124600538) ? at('log2_x', 1, 3.086063) : NaN):(at('log2_y', 1, 1.742279)) with lines lc rgb colors[6] lw line_width dt solid, \
     data using (on(1356233589) ? at('log2_x', 1, 3.086063) : NaN):(at('log2_y', 1, 1.742279)) with lines lc rgb colors[9] lw line_width dt (6,2,2,2), \
     data using (on(2124600538) ? at('log2_x', 1, 3.086063) : NaN):(at('log2_y', 1, 1.742279)):(14 + column('verified')) with points lc rgb colors[6] lw 0.7 pt variable ps 0.38, \
     data using (on(1356233589) ? at('log2_x', 1, 3.086063) : NaN):(at('log2_y', 1, 1.742279)):(12 + column('verified')) with points lc rgb colors[9] lw 0.7 pt variable ps 0.38
}
if (part eq 'axes' && panel == 8) {
set title "dense-tree" noenhanced
set xrange [1.898813:10.82293]; set xtics ('4' 2, '16' 4, '64' 6, '256' 8, '1024' 10); set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-0.2667970:4.436722]; set ytics ('1' 0, '2' 1, '4' 2, '8' 3, '16' 4); set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
unset label
}
if (part eq 'curves' && panel == 8) {
plot data using (on(1485426987) ? at('log2_x', 1, 1.899705) : NaN):(at('log2_y', 1, -0.2663266)) with lines lc rgb colors[6] lw line_width dt solid, \
     data using (on(1734336918) ? at('log2_x', 1, 1.899705) : NaN):(at('log2_y', 1, -0.2663266)) with lines lc rgb colors[10] lw line_width dt (3,2), \
     data using (on(1485426987) ? at('log2_x', 1, 1.899705) : NaN):(at('log2_y', 1, -0.2663266)):(14 + column('verified')) with points lc rgb colors[6] lw 0.7 pt variable ps 0.38, \
     data using (on(1734336918) ? at('log2_x', 1, 1.899705) : NaN):(at('log2_y', 1, -0.2663266)):(8 + column('verified')) with points lc rgb colors[10] lw 0.7 pt variable ps 0.42
}
if (part eq 'axes' && panel == 1) {
set lmargin at screen 0.1443; set rmargin at screen 0.4672
set tmargin at screen 0.9417; set bmargin at screen 0.8110
}
if (part eq 'axes' && panel == 2) {
set lmargin at screen 0.6443; set rmargin at screen 0.9672
set tmargin at screen 0.9417; set bmargin at screen 0.8110
}
if (part eq 'axes' && panel == 3) {
set lmargin at screen 0.1443; set rmargin at screen 0.4672
set tmargin at screen 0.7312; set bmargin at screen 0.6005
}
if (part eq 'axes' && panel == 4) {
set lmargin at screen 0.6443; set rmargin at screen 0.9672
set tmargin at screen 0.7312; set bmargin at screen 0.6005
}
if (part eq 'axes' && panel == 5) {
set lmargin at screen 0.1443; set rmargin at screen 0.4672
set tmargin at screen 0.5207; set bmargin at screen 0.3900
}
if (part eq 'axes' && panel == 6) {
set lmargin at screen 0.6443; set rmargin at screen 0.9672
set tmargin at screen 0.5207; set bmargin at screen 0.3900
}
if (part eq 'axes' && panel == 7) {
set lmargin at screen 0.1443; set rmargin at screen 0.4672
set tmargin at screen 0.3102; set bmargin at screen 0.1794
}
if (part eq 'axes' && panel == 8) {
set lmargin at screen 0.6443; set rmargin at screen 0.9672
set tmargin at screen 0.3102; set bmargin at screen 0.1794
}
if (part eq 'key') {
set label 1 "refinement on the other solids" at screen 0.5,0.9847 center noenhanced
set key at screen 0.000,0.1212 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with linespoints lc rgb colors[1] lw line_width dt solid pt 5 ps 0.42 title "epsilon" noenhanced, \
     keyentry with linespoints lc rgb colors[2] lw line_width dt (8,4) pt 7 ps 0.42 title "delta" noenhanced, \
     keyentry with linespoints lc rgb colors[3] lw line_width dt (8,3,2,3) pt 9 ps 0.5 title "delta-caps" noenhanced, \
     2 notitle
unset label
set key at screen 0.333,0.1212 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with linespoints lc rgb colors[4] lw line_width dt (2,3) pt 13 ps 0.42 title "linear" noenhanced, \
     keyentry with linespoints lc rgb colors[6] lw line_width dt solid pt 15 ps 0.45 title "weave" noenhanced, \
     keyentry with linespoints lc rgb colors[7] lw line_width dt (4,4) pt 7 ps 0.42 title "grid" noenhanced, \
     2 notitle
unset label
set key at screen 0.667,0.1212 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with linespoints lc rgb colors[9] lw line_width dt (6,2,2,2) pt 13 ps 0.45 title "ramps" noenhanced, \
     keyentry with linespoints lc rgb colors[8] lw line_width dt (10,3) pt 5 ps 0.42 title "fingers" noenhanced, \
     keyentry with linespoints lc rgb colors[10] lw line_width dt (3,2) pt 9 ps 0.5 title "orthotree" noenhanced, \
     2 notitle
unset label
set key at screen 0.000,0.0637 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with points lc '#555555' pt 7 ps 0.36 title "filled: the net was built and verified" noenhanced, \
     keyentry with boxes fc '#d0d0d0' fs solid noborder title "the shade spans all runs; marks are medians" noenhanced, \
     keyentry with points lc '#555555' pt 6 ps 0.36 title "hollow: the net was only counted" noenhanced, \
     2 notitle
unset label
}
if (part eq 'files') {
panels = 8
array terminals[2]
array outputs[2]
terminals[1] = "pdfcairo size 3.05in,6.52in font 'DejaVu Sans,7' fontscale 0.68"
outputs[1] = "./other.pdf"
terminals[2] = "pngcairo size 915,1956 font 'DejaVu Sans,7' fontscale 2.83 linewidth 2.6 pointscale 4.2 dashlength 1.6"
outputs[2] = "./other.png"
}

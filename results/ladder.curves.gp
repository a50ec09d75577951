# Written anew with the data. Make your changes in the script that loads it.
if (part eq 'axes' && panel == 1) {
set title "refinement that grows with the solid" noenhanced
set xrange [0.9415734:15.81308]; set xtics 2.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [1.740000:33.26000]; set ytics 4.00000; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
unset label
set label "epsilon" at graph 0.489,0.929 center front tc rgb colors[1] noenhanced
set label "on exponential" at graph 0.489,0.850 center front tc rgb colors[1] noenhanced
set label "delta on quadratic" at graph 0.394,0.046 center front tc rgb colors[2] noenhanced
set label "linear on star" at graph 0.630,0.203 center front tc rgb colors[4] noenhanced
set label "2^{N+2}" at graph 0.169,0.945 center front tc rgb '#707070' enhanced
set label "6N^2" at graph 0.789,0.953 center front tc rgb '#707070' enhanced
set label "6N" at graph 0.957,0.575 center front tc rgb '#707070' enhanced
}
if (part eq 'curves' && panel == 1) {
plot data using (on(1086474755) ? at('log2_x', 1, 0.9430605) : NaN):(at('log2_y', 1, 1.743152)) with lines lc rgb colors[1] lw line_width dt solid, \
     data using (on(1625494744) ? at('log2_x', 1, 0.9430605) : NaN):(at('log2_y', 1, 1.743152)) with lines lc rgb colors[2] lw line_width dt (8,4), \
     data using (on(912278217) ? at('log2_x', 1, 0.9430605) : NaN):(at('log2_y', 1, 1.743152)) with lines lc rgb colors[4] lw line_width dt (2,3), \
     data using (on(1118460433) ? at('log2_x', 1, 0.9430605) : NaN):(at('log2_y', 1, 1.743152)) with lines lc '#8c8c8c' lw 0.8 dt (3,5), \
     data using (on(1755088075) ? at('log2_x', 1, 0.9430605) : NaN):(at('log2_y', 1, 1.743152)) with lines lc '#8c8c8c' lw 0.8 dt (3,5), \
     data using (on(2103679833) ? at('log2_x', 1, 0.9430605) : NaN):(at('log2_y', 1, 1.743152)) with lines lc '#8c8c8c' lw 0.8 dt (3,5), \
     data using (on(1086474755) ? at('log2_x', 1, 0.9430605) : NaN):(at('log2_y', 1, 1.743152)):(4 + column('verified')) with points lc rgb colors[1] lw 0.7 pt variable ps 0.36, \
     data using (on(1625494744) ? at('log2_x', 1, 0.9430605) : NaN):(at('log2_y', 1, 1.743152)):(6 + column('verified')) with points lc rgb colors[2] lw 0.7 pt variable ps 0.36, \
     data using (on(912278217) ? at('log2_x', 1, 0.9430605) : NaN):(at('log2_y', 1, 1.743152)):(12 + column('verified')) with points lc rgb colors[4] lw 0.7 pt variable ps 0.36
}
if (part eq 'axes' && panel == 2) {
set title "small refinement, or none" noenhanced
set xrange [0.9298545:16.11777]; set xtics 2.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-0.3381679:6.292364]; set ytics ('1' 0, '2' 1, '4' 2, '8' 3, '16' 4, '32' 5, '64' 6); set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
unset label
set label "ramps on double-flower" at graph 0.365,0.872 center front tc rgb colors[9] noenhanced
set label "fingers on bars" at graph 0.802,0.541 center front tc rgb colors[8] noenhanced
set label "weave on double-flower" at graph 0.268,0.709 center front tc rgb colors[6] noenhanced
set label "orthotree on dense-tree" at graph 0.624,0.118 center front tc rgb colors[10] noenhanced
set label "grid on maze-3d" at graph 0.238,0.118 center front tc rgb colors[7] noenhanced
}
if (part eq 'curves' && panel == 2) {
plot data using (on(175040232) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y_least', 1, -0.3375048)):(at('log2_y_most', 1, -0.3375048)) with filledcurves fc rgb colors[8] fs transparent solid 0.18 noborder, \
     data using (on(190499981) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y', 1, -0.3375048)) with lines lc rgb colors[9] lw line_width dt (6,2,2,2), \
     data using (on(175040232) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y', 1, -0.3375048)) with lines lc rgb colors[8] lw line_width dt (10,3), \
     data using (on(1439891663) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y', 1, -0.3375048)) with lines lc rgb colors[6] lw line_width dt solid, \
     data using (on(131184752) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y', 1, -0.3375048)) with lines lc rgb colors[10] lw line_width dt (3,2), \
     data using (on(151489026) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y', 1, -0.3375048)) with lines lc rgb colors[7] lw line_width dt (4,4), \
     data using (on(190499981) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y', 1, -0.3375048)):(12 + column('verified')) with points lc rgb colors[9] lw 0.7 pt variable ps 0.38, \
     data using (on(175040232) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y', 1, -0.3375048)):(4 + column('verified')) with points lc rgb colors[8] lw 0.7 pt variable ps 0.36, \
     data using (on(1439891663) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y', 1, -0.3375048)):(14 + column('verified')) with points lc rgb colors[6] lw 0.7 pt variable ps 0.38, \
     data using (on(131184752) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y', 1, -0.3375048)):(8 + column('verified')) with points lc rgb colors[10] lw 0.7 pt variable ps 0.57, \
     data using (on(151489026) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y', 1, -0.3375048)):(6 + column('verified')) with points lc rgb colors[7] lw 0.7 pt variable ps 0.36, \
     data using (on(505011639) ? at('log2_x', 1, 0.9313733) : NaN):(strcol('status') eq 'gave-up' ? at('log2_y', 1, -0.3375048) : NaN) with points lc rgb colors[7] lw 1 pt 3 ps 0.6
}
if (part eq 'axes' && panel == 1) {
set lmargin at screen 0.1443; set rmargin at screen 0.9672
set tmargin at screen 0.9615; set bmargin at screen 0.6483
}
if (part eq 'axes' && panel == 2) {
set lmargin at screen 0.1443; set rmargin at screen 0.9672
set tmargin at screen 0.5369; set bmargin at screen 0.2238
}
if (part eq 'key') {
set key at screen 0.000,0.1424 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with lines lc '#8c8c8c' lw 0.8 dt (3,5) title "an upper bound" noenhanced, \
     2 notitle
unset label
set key at screen 0.000,0.1156 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with points lc '#555555' pt 7 ps 0.36 title "filled: the net was built and verified" noenhanced, \
     keyentry with points lc '#555555' pt 6 ps 0.36 title "hollow: the net was only counted" noenhanced, \
     keyentry with boxes fc '#d0d0d0' fs solid noborder title "the shade spans all runs; marks are medians" noenhanced, \
     keyentry with points lc rgb colors[7] lw 1 pt 3 ps 0.6 title "grid on maze-3d gave up" noenhanced, \
     2 notitle
unset label
}
if (part eq 'files') {
panels = 2
array terminals[2]
array outputs[2]
terminals[1] = "pdfcairo size 3.05in,4.67in font 'DejaVu Sans,7' fontscale 0.68"
outputs[1] = "./ladder.pdf"
terminals[2] = "pngcairo size 915,1401 font 'DejaVu Sans,7' fontscale 2.83 linewidth 2.6 pointscale 4.2 dashlength 1.6"
outputs[2] = "./ladder.png"
}

# Written anew with the data. Make your changes in the script that loads it.
if (part eq 'axes' && panel == 1) {
set title "each algorithm on a hard family" noenhanced
set xrange [0.9298545:16.11777]; set xtics 2.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-1.380000:33.38000]; set ytics 8.00000; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
unset label
set label "grid" at graph 0.783,0.035 left front tc rgb colors[7] noenhanced
set label "fingers" at graph 0.982,0.104 left front tc rgb colors[8] noenhanced
set label "weave" at graph 0.820,0.162 left front tc rgb colors[6] noenhanced
set label "linear" at graph 0.886,0.500 left front tc rgb colors[4] noenhanced
set label "6N" at graph 0.825,0.537 right front tc rgb '#707070' enhanced
set label "epsilon" at graph 0.317,0.689 left front tc rgb colors[1] noenhanced
set label "delta" at graph 0.963,0.805 left front tc rgb colors[2] noenhanced
set label "2^{N+2}" at graph 0.216,0.816 right front tc rgb '#707070' enhanced
set label "6N^2" at graph 0.810,0.922 right front tc rgb '#707070' enhanced
}
if (part eq 'curves' && panel == 1) {
plot data using (on(2012695226) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y_least', 1, -1.376524)):(at('log2_y_most', 1, -1.376524)) with filledcurves fc rgb colors[8] fs transparent solid 0.18 noborder, \
     data using (on(1575383981) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y', 1, -1.376524)) with lines lc rgb colors[1] lw 1*line_width dt solid, \
     data using (on(574093156) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y', 1, -1.376524)) with lines lc rgb colors[2] lw 1*line_width dt (8,4), \
     data using (on(1091643831) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y', 1, -1.376524)) with lines lc rgb colors[4] lw 1*line_width dt (2,3), \
     data using (on(2012695226) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y', 1, -1.376524)) with lines lc rgb colors[8] lw 1*line_width dt (10,3), \
     data using (on(247508112) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y', 1, -1.376524)) with lines lc rgb colors[6] lw 1*line_width dt solid, \
     data using (on(1071858086) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y', 1, -1.376524)) with lines lc rgb colors[7] lw 1*line_width dt (4,4), \
     data using (on(1446313667) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y', 1, -1.376524)) with lines lc '#8c8c8c' lw 0.8 dt (3,5), \
     data using (on(867043164) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y', 1, -1.376524)) with lines lc '#8c8c8c' lw 0.8 dt (3,5), \
     data using (on(1194508609) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y', 1, -1.376524)) with lines lc '#8c8c8c' lw 0.8 dt (3,5), \
     data using (on(1575383981) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y', 1, -1.376524)):(4 + column('verified')) with points lc rgb colors[1] lw 0.7 pt variable ps 0.36, \
     data using (on(574093156) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y', 1, -1.376524)):(6 + column('verified')) with points lc rgb colors[2] lw 0.7 pt variable ps 0.36, \
     data using (on(1091643831) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y', 1, -1.376524)):(12 + column('verified')) with points lc rgb colors[4] lw 0.7 pt variable ps 0.36, \
     data using (on(2012695226) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y', 1, -1.376524)):(4 + column('verified')) with points lc rgb colors[8] lw 0.7 pt variable ps 0.36, \
     data using (on(247508112) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y', 1, -1.376524)):(14 + column('verified')) with points lc rgb colors[6] lw 0.7 pt variable ps 0.38, \
     data using (on(1071858086) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y', 1, -1.376524)):(6 + column('verified')) with points lc rgb colors[7] lw 0.7 pt variable ps 0.36, \
     data using (on(337644605) ? at('log2_x', 1, 0.9313733) : NaN):(strcol('status') eq 'gave-up' ? at('log2_y', 1, -1.376524) : NaN) with points lc rgb colors[7] lw 1 pt 3 ps 0.6
}
if (part eq 'axes' && panel == 1) {
set lmargin at screen 0.1294; set rmargin at screen 0.8806
set tmargin at screen 0.9395; set bmargin at screen 0.2740
}
if (part eq 'key') {
set key at screen 0.000,0.1496 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with lines lc '#8c8c8c' lw 0.8 dt (3,5) title "a bound" noenhanced, \
     keyentry with points lc '#555555' pt 7 ps 0.36 title "filled: net verified" noenhanced, \
     keyentry with points lc '#555555' pt 6 ps 0.36 title "hollow: counted only" noenhanced, \
     2 notitle
unset label
set key at screen 0.520,0.1496 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with boxes fc '#d0d0d0' fs solid noborder title "range; marks: lower median" noenhanced, \
     keyentry with points lc rgb colors[7] lw 1 pt 3 ps 0.6 title "grid, maze-3d: gave-up" noenhanced, \
     2 notitle
unset label
}
if (part eq 'files') {
panels = 1
array terminals[2]
array outputs[2]
terminals[1] = "pdfcairo size 3.40in,2.97in font 'DejaVu Sans,7' fontscale 0.68"
outputs[1] = "./headline.pdf"
terminals[2] = "pngcairo size 1020,892 font 'DejaVu Sans,7' fontscale 2.83 linewidth 2.6 pointscale 4.2 dashlength 1.6"
outputs[2] = "./headline.png"
}

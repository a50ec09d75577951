# Written anew with the data. Make your changes in the script that loads it.
if (part eq 'axes' && panel == 1) {
set title "the paper's example: the family exponential" noenhanced
set xrange [0.9483592:15.63665]; set xtics 2.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [2.348361:33.23660]; set ytics 4.00000; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
unset label
set label "epsilon" at graph 0.424,0.930 center front tc rgb colors[1] noenhanced
set label "delta" at graph 0.894,0.107 center front tc rgb colors[2] noenhanced
}
if (part eq 'curves' && panel == 1) {
plot data using (on(1855776482) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, 2.351450)) with lines lc rgb colors[1] lw line_width dt solid, \
     data using (on(1677660292) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, 2.351450)) with lines lc rgb colors[2] lw line_width dt (8,4), \
     data using (on(1855776482) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, 2.351450)):(4 + column('verified')) with points lc rgb colors[1] lw 0.7 pt variable ps 0.48, \
     data using (on(1677660292) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, 2.351450)):(6 + column('verified')) with points lc rgb colors[2] lw 0.7 pt variable ps 0.36
}
if (part eq 'axes' && panel == 2) {
set title "the hard case for delta: the family quadratic" noenhanced
set xrange [3.021573:15.73308]; set xtics 2.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [2.564963:27.60496]; set ytics 4.00000; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
unset label
set label "epsilon" at graph 0.871,0.107 center front tc rgb colors[1] noenhanced
set label "delta" at graph 0.821,0.953 center front tc rgb colors[2] noenhanced
}
if (part eq 'curves' && panel == 2) {
plot data using (on(2095065151) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, 2.567467)) with lines lc rgb colors[1] lw line_width dt solid, \
     data using (on(633423156) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, 2.567467)) with lines lc rgb colors[2] lw line_width dt (8,4), \
     data using (on(2095065151) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, 2.567467)):(4 + column('verified')) with points lc rgb colors[1] lw 0.7 pt variable ps 0.36, \
     data using (on(633423156) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, 2.567467)):(6 + column('verified')) with points lc rgb colors[2] lw 0.7 pt variable ps 0.36
}
if (part eq 'axes' && panel == 1) {
set lmargin at screen 0.1443; set rmargin at screen 0.9672
set tmargin at screen 0.9581; set bmargin at screen 0.6176
}
if (part eq 'axes' && panel == 2) {
set lmargin at screen 0.1443; set rmargin at screen 0.9672
set tmargin at screen 0.4965; set bmargin at screen 0.1560
}
if (part eq 'key') {
set key at screen 0.000,0.0675 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with points lc '#555555' pt 7 ps 0.36 title "filled: the net was built and verified" noenhanced, \
     keyentry with points lc '#555555' pt 6 ps 0.36 title "hollow: the net was only counted" noenhanced, \
     2 notitle
unset label
}
if (part eq 'files') {
panels = 2
array terminals[2]
array outputs[2]
terminals[1] = "pdfcairo size 3.05in,4.29in font 'DejaVu Sans,7' fontscale 0.68"
outputs[1] = "./headline.pdf"
terminals[2] = "pngcairo size 915,1288 font 'DejaVu Sans,7' fontscale 2.83 linewidth 2.6 pointscale 4.2 dashlength 1.6"
outputs[2] = "./headline.png"
}

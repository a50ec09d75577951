# Written anew with the data. Make your changes in the script that loads it.
if (part eq 'axes' && panel == 1) {
set title "the weave on every family" noenhanced
set xrange [0.2600004:17.73999]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-3.100000:65.10000]; set ytics 10.0000; set format y '%h'; set ylabel "refinement K" noenhanced
unset label
set label "dense-tree" at graph 0.353,0.366 center front tc rgb colors[6] noenhanced
set label "double-flower" at graph 0.853,0.955 center front tc rgb colors[10] noenhanced
}
if (part eq 'curves' && panel == 1) {
plot data using (on(1778280172) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -3.093180)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(1198837128) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -3.093180)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(1528722165) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -3.093180)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(563937458) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -3.093180)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(370530652) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -3.093180)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(1195881073) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -3.093180)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(1630123654) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -3.093180)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(1349900485) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -3.093180)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(1097154421) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -3.093180)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(647535931) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -3.093180)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(41393439) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -3.093180)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(833859454) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -3.093180)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(776621989) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -3.093180)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(480340216) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -3.093180)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(213759033) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -3.093180)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(1027107536) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -3.093180)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(245371631) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -3.093180)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(1997357715) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -3.093180)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(1793635446) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -3.093180)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(107477069) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -3.093180)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(1783111696) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -3.093180)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(1899588960) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -3.093180)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(1319565810) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -3.093180)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(832642467) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -3.093180)) with lines lc rgb colors[6] lw line_width dt solid, \
     data using (on(857962612) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -3.093180)) with lines lc rgb colors[10] lw line_width dt (3,2), \
     data using (on(832642467) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -3.093180)):(14 + column('verified')) with points lc rgb colors[6] lw 0.7 pt variable ps 0.38, \
     data using (on(857962612) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -3.093180)):(8 + column('verified')) with points lc rgb colors[10] lw 0.7 pt variable ps 0.42
}
if (part eq 'axes' && panel == 1) {
set lmargin at screen 0.1705; set rmargin at screen 0.9672
set tmargin at screen 0.9300; set bmargin at screen 0.2605
}
if (part eq 'key') {
set key at screen 0.000,0.1128 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with lines lc '#b8b8b8' lw 0.6 dt solid title "the other families" noenhanced, \
     2 notitle
unset label
set key at screen 0.000,0.0642 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with points lc '#555555' pt 7 ps 0.36 title "filled: the net was built and verified" noenhanced, \
     2 notitle
unset label
}
if (part eq 'files') {
panels = 1
array terminals[2]
array outputs[2]
terminals[1] = "pdfcairo size 3.05in,2.57in font 'DejaVu Sans,7' fontscale 0.68"
outputs[1] = "./weave.pdf"
terminals[2] = "pngcairo size 915,772 font 'DejaVu Sans,7' fontscale 2.83 linewidth 2.6 pointscale 4.2 dashlength 1.6"
outputs[2] = "./weave.png"
}

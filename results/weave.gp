# Written by orthounfold, which leaves this file alone once it is edited. Checksum: b60ed1ee
# Run `gnuplot` on this file, in its folder.
data = "./weave.data.csv"
array terminals[2]
array outputs[2]
terminals[1] = "pdfcairo size 6.80in,8.74in font 'DejaVu Sans,7' fontscale 0.68"
outputs[1] = "./weave.pdf"
terminals[2] = "pngcairo size 2040,2623 font 'DejaVu Sans,7' fontscale 2.83 linewidth 2.6 pointscale 4.2 dashlength 1.6"
outputs[2] = "./weave.png"

# Whether a row of the data belongs to a curve; a value of it, or else the edge of its axis.
on(curve) = column('curve') == curve
at(name, factor, edge) = strcol(name) eq '' || strcol(name) eq 'NaN' ? edge : factor * column(name)

do for [i = 1:|outputs|] {
reset
set encoding utf8
eval 'set terminal ' . terminals[i]
set output outputs[i]
xml = GPVAL_TERM eq 'svg'
set datafile separator ','
set datafile columnheaders
set border 3 lw 0.8
set tics nomirror out scale 0.4
set xtics offset 0,0.35; set ytics offset 0.6,0
set xlabel offset 0,0.9; set ylabel offset 1.4,0; set title offset 0,-0.8
set grid lc '#e6e6e6' lw 0.5 dt solid
set clip two
unset key
set multiplot

set lmargin at screen 0.0765; set rmargin at screen 0.2353
set tmargin at screen 0.9794; set bmargin at screen 0.8765
set title "exponential" noenhanced
set xrange [0.9483592:15.63665]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-0.2000000:4.200000]; set ytics 1.00000; set format y '%h'; set ylabel "refinement K" noenhanced
plot data using (on(99602004) ? at('log2_x', 1, 0.9498281) : NaN):(at('y', 1, -0.1995600)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(99602004) ? at('log2_x', 1, 0.9498281) : NaN):(at('y', 1, -0.1995600)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38

set lmargin at screen 0.3265; set rmargin at screen 0.4853
set tmargin at screen 0.9794; set bmargin at screen 0.8765
set title "binary-tree" noenhanced
set xrange [0.8683614:17.71659]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-0.2000000:4.200000]; set ytics 1.00000; set format y '%h'; set ylabel "refinement K" noenhanced
plot data using (on(51069439) ? at('log2_x', 1, 0.8700463) : NaN):(at('y', 1, -0.1995600)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(51069439) ? at('log2_x', 1, 0.8700463) : NaN):(at('y', 1, -0.1995600)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38

set lmargin at screen 0.5765; set rmargin at screen 0.7353
set tmargin at screen 0.9794; set bmargin at screen 0.8765
set title "quadratic" noenhanced
set xrange [3.021573:15.73308]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-0.2500000:5.250000]; set ytics 1.00000; set format y '%h'; set ylabel "refinement K" noenhanced
plot data using (on(1288773121) ? at('log2_x', 1, 3.022845) : NaN):(at('y', 1, -0.2494500)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(1288773121) ? at('log2_x', 1, 3.022845) : NaN):(at('y', 1, -0.2494500)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38

set lmargin at screen 0.8265; set rmargin at screen 0.9853
set tmargin at screen 0.9794; set bmargin at screen 0.8765
set title "quadratic-caps" noenhanced
set xrange [3.954415:15.08986]; set xtics 2.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-0.2500000:5.250000]; set ytics 1.00000; set format y '%h'; set ylabel "refinement K" noenhanced
plot data using (on(35630857) ? at('log2_x', 1, 3.955529) : NaN):(at('y', 1, -0.2494500)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(35630857) ? at('log2_x', 1, 3.955529) : NaN):(at('y', 1, -0.2494500)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38

set lmargin at screen 0.0765; set rmargin at screen 0.2353
set tmargin at screen 0.8170; set bmargin at screen 0.7141
set title "quartic" noenhanced
set xrange [4.184559:14.08558]; set xtics 2.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-0.2500000:5.250000]; set ytics 1.00000; set format y '%h'; set ylabel "refinement K" noenhanced
plot data using (on(1081733341) ? at('log2_x', 1, 4.185549) : NaN):(at('y', 1, -0.2494500)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(1081733341) ? at('log2_x', 1, 4.185549) : NaN):(at('y', 1, -0.2494500)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38

set lmargin at screen 0.3265; set rmargin at screen 0.4853
set tmargin at screen 0.8170; set bmargin at screen 0.7141
set title "zigzag" noenhanced
set xrange [1.420000:14.58000]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-0.2000000:4.200000]; set ytics 1.00000; set format y '%h'; set ylabel "refinement K" noenhanced
plot data using (on(1831944942) ? at('log2_x', 1, 1.421316) : NaN):(at('y', 1, -0.1995600)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(1831944942) ? at('log2_x', 1, 1.421316) : NaN):(at('y', 1, -0.1995600)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38

set lmargin at screen 0.5765; set rmargin at screen 0.7353
set tmargin at screen 0.8170; set bmargin at screen 0.7141
set title "star" noenhanced
set xrange [1.754802:14.56721]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-0.2000000:4.200000]; set ytics 1.00000; set format y '%h'; set ylabel "refinement K" noenhanced
plot data using (on(1137963292) ? at('log2_x', 1, 1.756083) : NaN):(at('y', 1, -0.1995600)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(1137963292) ? at('log2_x', 1, 1.756083) : NaN):(at('y', 1, -0.1995600)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38

set lmargin at screen 0.8265; set rmargin at screen 0.9853
set tmargin at screen 0.8170; set bmargin at screen 0.7141
set title "chain" noenhanced
set xrange [1.420000:14.58000]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-0.2500000:5.250000]; set ytics 1.00000; set format y '%h'; set ylabel "refinement K" noenhanced
plot data using (on(768651315) ? at('log2_x', 1, 1.421316) : NaN):(at('y', 1, -0.2494500)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(768651315) ? at('log2_x', 1, 1.421316) : NaN):(at('y', 1, -0.2494500)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38

set lmargin at screen 0.0765; set rmargin at screen 0.2353
set tmargin at screen 0.6547; set bmargin at screen 0.5518
set title "tight-star" noenhanced
set xrange [1.754802:14.56721]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-0.3000000:6.300000]; set ytics 2.00000; set format y '%h'; set ylabel "refinement K" noenhanced
plot data using (on(784648047) ? at('log2_x', 1, 1.756083) : NaN):(at('y', 1, -0.2993400)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(784648047) ? at('log2_x', 1, 1.756083) : NaN):(at('y', 1, -0.2993400)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38

set lmargin at screen 0.3265; set rmargin at screen 0.4853
set tmargin at screen 0.6547; set bmargin at screen 0.5518
set title "nested-cups" noenhanced
set xrange [3.757834:14.49036]; set xtics 2.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-0.2000000:4.200000]; set ytics 1.00000; set format y '%h'; set ylabel "refinement K" noenhanced
plot data using (on(2090086423) ? at('log2_x', 1, 3.758907) : NaN):(at('y', 1, -0.1995600)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(2090086423) ? at('log2_x', 1, 3.758907) : NaN):(at('y', 1, -0.1995600)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38

set lmargin at screen 0.5765; set rmargin at screen 0.7353
set tmargin at screen 0.6547; set bmargin at screen 0.5518
set title "extrusion" noenhanced
set xrange [2.137432:11.72074]; set xtics 2.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-0.2000000:4.200000]; set ytics 1.00000; set format y '%h'; set ylabel "refinement K" noenhanced
plot data using (on(1905858422) ? at('log2_x', 1, 2.138391) : NaN):(at('y', 1, -0.1995600)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(1905858422) ? at('log2_x', 1, 2.138391) : NaN):(at('y', 1, -0.1995600)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38

set lmargin at screen 0.8265; set rmargin at screen 0.9853
set tmargin at screen 0.6547; set bmargin at screen 0.5518
set title "blob" noenhanced
set xrange [1.851275:12.05890]; set xtics 2.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-0.3500000:7.350000]; set ytics 2.00000; set format y '%h'; set ylabel "refinement K" noenhanced
plot data using (on(2077134838) ? at('log2_x', 1, 1.852296) : NaN):(at('y_least', 1, -0.3492300)):(at('y_most', 1, -0.3492300)) with filledcurves fc '#CC3399' fs transparent solid 0.18 noborder, \
     data using (on(2077134838) ? at('log2_x', 1, 1.852296) : NaN):(at('y', 1, -0.3492300)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(2077134838) ? at('log2_x', 1, 1.852296) : NaN):(at('y', 1, -0.3492300)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38

set lmargin at screen 0.0765; set rmargin at screen 0.2353
set tmargin at screen 0.4923; set bmargin at screen 0.3894
set title "maze-2d" noenhanced
set xrange [2.299910:13.50091]; set xtics 2.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-0.2500000:5.250000]; set ytics 1.00000; set format y '%h'; set ylabel "refinement K" noenhanced
plot data using (on(469547393) ? at('log2_x', 1, 2.301030) : NaN):(at('y', 1, -0.2494500)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(469547393) ? at('log2_x', 1, 2.301030) : NaN):(at('y', 1, -0.2494500)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38

set lmargin at screen 0.3265; set rmargin at screen 0.4853
set tmargin at screen 0.4923; set bmargin at screen 0.3894
set title "maze-3d" noenhanced
set xrange [0.9314718:16.07572]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-0.3500000:7.350000]; set ytics 2.00000; set format y '%h'; set ylabel "refinement K" noenhanced
plot data using (on(1363465163) ? at('log2_x', 1, 0.9329863) : NaN):(at('y_least', 1, -0.3492300)):(at('y_most', 1, -0.3492300)) with filledcurves fc '#CC3399' fs transparent solid 0.18 noborder, \
     data using (on(1363465163) ? at('log2_x', 1, 0.9329863) : NaN):(at('y', 1, -0.3492300)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(1363465163) ? at('log2_x', 1, 0.9329863) : NaN):(at('y', 1, -0.3492300)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38

set lmargin at screen 0.5765; set rmargin at screen 0.7353
set tmargin at screen 0.4923; set bmargin at screen 0.3894
set title "comb" noenhanced
set xrange [4.835651:15.46512]; set xtics 2.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-0.3000000:6.300000]; set ytics 2.00000; set format y '%h'; set ylabel "refinement K" noenhanced
plot data using (on(1760704770) ? at('log2_x', 1, 4.836714) : NaN):(at('y_least', 1, -0.2993400)):(at('y_most', 1, -0.2993400)) with filledcurves fc '#CC3399' fs transparent solid 0.18 noborder, \
     data using (on(1760704770) ? at('log2_x', 1, 4.836714) : NaN):(at('y', 1, -0.2993400)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(1760704770) ? at('log2_x', 1, 4.836714) : NaN):(at('y', 1, -0.2993400)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38

set lmargin at screen 0.8265; set rmargin at screen 0.9853
set tmargin at screen 0.4923; set bmargin at screen 0.3894
set title "orthostack" noenhanced
set xrange [1.270660:7.256817]; set xtics 1.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-0.2000000:4.200000]; set ytics 1.00000; set format y '%h'; set ylabel "refinement K" noenhanced
plot data using (on(858366696) ? at('log2_x', 1, 1.271259) : NaN):(at('y_least', 1, -0.1995600)):(at('y_most', 1, -0.1995600)) with filledcurves fc '#CC3399' fs transparent solid 0.18 noborder, \
     data using (on(858366696) ? at('log2_x', 1, 1.271259) : NaN):(at('y', 1, -0.1995600)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(858366696) ? at('log2_x', 1, 1.271259) : NaN):(at('y', 1, -0.1995600)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38

set lmargin at screen 0.0765; set rmargin at screen 0.2353
set tmargin at screen 0.3299; set bmargin at screen 0.2270
set title "orthotube" noenhanced
set xrange [1.476517:13.11056]; set xtics 2.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-0.2000000:4.200000]; set ytics 1.00000; set format y '%h'; set ylabel "refinement K" noenhanced
plot data using (on(654997797) ? at('log2_x', 1, 1.477680) : NaN):(at('y', 1, -0.1995600)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(654997797) ? at('log2_x', 1, 1.477680) : NaN):(at('y', 1, -0.1995600)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38

set lmargin at screen 0.3265; set rmargin at screen 0.4853
set tmargin at screen 0.3299; set bmargin at screen 0.2270
set title "towers" noenhanced
set xrange [1.566853:10.76182]; set xtics 2.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-0.2000000:4.200000]; set ytics 1.00000; set format y '%h'; set ylabel "refinement K" noenhanced
plot data using (on(2054823903) ? at('log2_x', 1, 1.567772) : NaN):(at('y_least', 1, -0.1995600)):(at('y_most', 1, -0.1995600)) with filledcurves fc '#CC3399' fs transparent solid 0.18 noborder, \
     data using (on(2054823903) ? at('log2_x', 1, 1.567772) : NaN):(at('y', 1, -0.1995600)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(2054823903) ? at('log2_x', 1, 1.567772) : NaN):(at('y', 1, -0.1995600)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38

set lmargin at screen 0.5765; set rmargin at screen 0.7353
set tmargin at screen 0.3299; set bmargin at screen 0.2270
set title "uneven" noenhanced
set xrange [1.851275:12.05890]; set xtics 2.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-0.3500000:7.350000]; set ytics 2.00000; set format y '%h'; set ylabel "refinement K" noenhanced
plot data using (on(335418810) ? at('log2_x', 1, 1.852296) : NaN):(at('y_least', 1, -0.3492300)):(at('y_most', 1, -0.3492300)) with filledcurves fc '#CC3399' fs transparent solid 0.18 noborder, \
     data using (on(335418810) ? at('log2_x', 1, 1.852296) : NaN):(at('y', 1, -0.3492300)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(335418810) ? at('log2_x', 1, 1.852296) : NaN):(at('y', 1, -0.3492300)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38

set lmargin at screen 0.8265; set rmargin at screen 0.9853
set tmargin at screen 0.3299; set bmargin at screen 0.2270
set title "percolation" noenhanced
set xrange [0.3808016:14.59916]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-0.3500000:7.350000]; set ytics 2.00000; set format y '%h'; set ylabel "refinement K" noenhanced
plot data using (on(404468186) ? at('log2_x', 1, 0.3822234) : NaN):(at('y_least', 1, -0.3492300)):(at('y_most', 1, -0.3492300)) with filledcurves fc '#CC3399' fs transparent solid 0.18 noborder, \
     data using (on(404468186) ? at('log2_x', 1, 0.3822234) : NaN):(at('y', 1, -0.3492300)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(404468186) ? at('log2_x', 1, 0.3822234) : NaN):(at('y', 1, -0.3492300)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38

set lmargin at screen 0.0765; set rmargin at screen 0.2353
set tmargin at screen 0.1675; set bmargin at screen 0.0646
set title "menger" noenhanced
set xrange [2.418608:15.61619]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-0.3500000:7.350000]; set ytics 2.00000; set format y '%h'; set ylabel "refinement K" noenhanced
plot data using (on(992244445) ? at('log2_x', 1, 2.419928) : NaN):(at('y', 1, -0.3492300)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(992244445) ? at('log2_x', 1, 2.419928) : NaN):(at('y', 1, -0.3492300)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38

set lmargin at screen 0.3265; set rmargin at screen 0.4853
set tmargin at screen 0.1675; set bmargin at screen 0.0646
set title "lattice" noenhanced
set xrange [2.352531:17.33419]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-0.5500000:11.55000]; set ytics 5.00000; set format y '%h'; set ylabel "refinement K" noenhanced
plot data using (on(468304372) ? at('log2_x', 1, 2.354029) : NaN):(at('y', 1, -0.5487900)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(468304372) ? at('log2_x', 1, 2.354029) : NaN):(at('y', 1, -0.5487900)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38

unset border; unset tics; unset grid; unset title; unset xlabel; unset ylabel
set lmargin at screen 0; set rmargin at screen 1; set bmargin at screen 0; set tmargin at screen 1
set key at screen 0.000,0.0223 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with linespoints lc '#CC3399' lw 1 dt solid pt 15 ps 0.45 title "weave" noenhanced, \
     2 notitle
unset label
set key at screen 0.260,0.0223 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with points lc '#555555' pt 7 ps 0.36 title 'filled: net verified', \
     2 notitle
unset label
set key at screen 0.520,0.0223 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with boxes fc '#d0d0d0' fs solid noborder title 'range; marks: lower median', \
     2 notitle
unset label
unset multiplot
unset output
}

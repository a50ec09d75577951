# Run `gnuplot` on this file, in its folder.
data = "./adversarial.data.csv"
array terminals[2]
array outputs[2]
terminals[1] = "pdfcairo size 3.4in,7.57in font 'DejaVu Sans,7' fontscale 0.68"
outputs[1] = "./adversarial.pdf"
terminals[2] = "pngcairo size 1020,2272 font 'DejaVu Sans,7' fontscale 2.83 linewidth 2.6 pointscale 4.2 dashlength 1.6"
outputs[2] = "./adversarial.png"

do for [i = 1:|outputs|] {
reset
set encoding utf8
eval 'set terminal ' . terminals[i]
set output outputs[i]
set datafile separator ','
set border 3 lw 0.8
set tics nomirror out scale 0.4
set xtics offset 0,0.35; set ytics offset 0.6,0
set xlabel offset 0,0.9; set ylabel offset 1.4,0; set title offset 0,-0.8
set grid lc '#e6e6e6' lw 0.5 dt solid
set clip two
unset key
set multiplot

set lmargin at screen 0.1294; set rmargin at screen 0.4765
set tmargin at screen 0.9762; set bmargin at screen 0.8574
set title "exponential" noenhanced
set xrange [0.948:15.637]; set xtics 4; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [1.420:41.580]; set ytics 8; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
plot data every ::1::18 using 3:4 with lines lc '#E69F00' lw 1 dt solid, \
     data every ::1::18 using 3:4:(4 + $7) with points lc '#E69F00' lw 0.7 pt variable ps 0.5, \
     data every ::19::36 using 3:4 with lines lc '#0072B2' lw 1 dt (8,4), \
     data every ::19::36 using 3:4:(6 + $7) with points lc '#0072B2' lw 0.7 pt variable ps 0.45, \
     data every ::37::54 using 3:4 with lines lc '#009E73' lw 1 dt (8,3,2,3), \
     data every ::37::54 using 3:4:(8 + $7) with points lc '#009E73' lw 0.7 pt variable ps 0.5, \
     data every ::55::72 using 3:4 with lines lc '#000000' lw 1 dt (2,3), \
     data every ::55::72 using 3:4:(12 + $7) with points lc '#000000' lw 0.7 pt variable ps 0.3

set lmargin at screen 0.6294; set rmargin at screen 0.9765
set tmargin at screen 0.9762; set bmargin at screen 0.8574
set title "binary-tree" noenhanced
set xrange [0.948:15.637]; set xtics 4; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [2.357:17.228]; set ytics 4; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
plot data every ::73::86 using 3:4 with lines lc '#E69F00' lw 1 dt solid, \
     data every ::73::86 using 3:4:(4 + $7) with points lc '#E69F00' lw 0.7 pt variable ps 0.5, \
     data every ::87::100 using 3:4 with lines lc '#0072B2' lw 1 dt (8,4), \
     data every ::87::100 using 3:4:(6 + $7) with points lc '#0072B2' lw 0.7 pt variable ps 0.45, \
     data every ::101::114 using 3:4 with lines lc '#009E73' lw 1 dt (8,3,2,3), \
     data every ::101::114 using 3:4:(8 + $7) with points lc '#009E73' lw 0.7 pt variable ps 0.5, \
     data every ::115::128 using 3:4 with lines lc '#000000' lw 1 dt (2,3), \
     data every ::115::128 using 3:4:(12 + $7) with points lc '#000000' lw 0.7 pt variable ps 0.3

set lmargin at screen 0.1294; set rmargin at screen 0.4765
set tmargin at screen 0.7888; set bmargin at screen 0.6700
set title "quadratic" noenhanced
set xrange [3.022:15.733]; set xtics 4; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [2.565:27.605]; set ytics 8; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
plot data every ::129::140 using 3:4 with lines lc '#E69F00' lw 1 dt solid, \
     data every ::129::140 using 3:4:(4 + $7) with points lc '#E69F00' lw 0.7 pt variable ps 0.5, \
     data every ::141::152 using 3:4 with lines lc '#0072B2' lw 1 dt (8,4), \
     data every ::141::152 using 3:4:(6 + $7) with points lc '#0072B2' lw 0.7 pt variable ps 0.45, \
     data every ::153::164 using 3:4 with lines lc '#009E73' lw 1 dt (8,3,2,3), \
     data every ::153::164 using 3:4:(8 + $7) with points lc '#009E73' lw 0.7 pt variable ps 0.5, \
     data every ::165::176 using 3:4 with lines lc '#000000' lw 1 dt (2,3), \
     data every ::165::176 using 3:4:(12 + $7) with points lc '#000000' lw 0.7 pt variable ps 0.3

set lmargin at screen 0.6294; set rmargin at screen 0.9765
set tmargin at screen 0.7888; set bmargin at screen 0.6700
set title "quartic" noenhanced
set xrange [2.805:21.370]; set xtics 4; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [2.085:40.085]; set ytics 8; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
plot data every ::177::194 using 3:4 with lines lc '#E69F00' lw 1 dt solid, \
     data every ::177::194 using 3:4:(4 + $7) with points lc '#E69F00' lw 0.7 pt variable ps 0.5, \
     data every ::195::212 using 3:4 with lines lc '#0072B2' lw 1 dt (8,4), \
     data every ::195::212 using 3:4:(6 + $7) with points lc '#0072B2' lw 0.7 pt variable ps 0.45, \
     data every ::213::230 using 3:4 with lines lc '#009E73' lw 1 dt (8,3,2,3), \
     data every ::213::230 using 3:4:(8 + $7) with points lc '#009E73' lw 0.7 pt variable ps 0.5, \
     data every ::231::248 using 3:4 with lines lc '#000000' lw 1 dt (2,3), \
     data every ::231::248 using 3:4:(12 + $7) with points lc '#000000' lw 0.7 pt variable ps 0.3

set lmargin at screen 0.1294; set rmargin at screen 0.4765
set tmargin at screen 0.6013; set bmargin at screen 0.4825
set title "quadratic-caps" noenhanced
set xrange [2.771:15.135]; set xtics 4; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [3.605:27.565]; set ytics 4; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
plot data every ::249::260 using 3:4 with lines lc '#E69F00' lw 1 dt solid, \
     data every ::249::260 using 3:4:(4 + $7) with points lc '#E69F00' lw 0.7 pt variable ps 0.5, \
     data every ::261::272 using 3:4 with lines lc '#0072B2' lw 1 dt (8,4), \
     data every ::261::272 using 3:4:(6 + $7) with points lc '#0072B2' lw 0.7 pt variable ps 0.45, \
     data every ::273::284 using 3:4 with lines lc '#009E73' lw 1 dt (8,3,2,3), \
     data every ::273::284 using 3:4:(8 + $7) with points lc '#009E73' lw 0.7 pt variable ps 0.5, \
     data every ::285::296 using 3:4 with lines lc '#000000' lw 1 dt (2,3), \
     data every ::285::296 using 3:4:(12 + $7) with points lc '#000000' lw 0.7 pt variable ps 0.3

set lmargin at screen 0.6294; set rmargin at screen 0.9765
set tmargin at screen 0.6013; set bmargin at screen 0.4825
set title "zigzag" noenhanced
set xrange [0.380:14.620]; set xtics 4; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [0.380:41.620]; set ytics 8; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
plot data every ::297::312 using 3:4 with lines lc '#E69F00' lw 1 dt solid, \
     data every ::297::312 using 3:4:(4 + $7) with points lc '#E69F00' lw 0.7 pt variable ps 0.5, \
     data every ::313::328 using 3:4 with lines lc '#0072B2' lw 1 dt (8,4), \
     data every ::313::328 using 3:4:(6 + $7) with points lc '#0072B2' lw 0.7 pt variable ps 0.45, \
     data every ::329::344 using 3:4 with lines lc '#009E73' lw 1 dt (8,3,2,3), \
     data every ::329::344 using 3:4:(8 + $7) with points lc '#009E73' lw 0.7 pt variable ps 0.5, \
     data every ::345::360 using 3:4 with lines lc '#000000' lw 1 dt (2,3), \
     data every ::345::360 using 3:4:(12 + $7) with points lc '#000000' lw 0.7 pt variable ps 0.3

set lmargin at screen 0.1294; set rmargin at screen 0.4765
set tmargin at screen 0.4139; set bmargin at screen 0.2950
set title "star" noenhanced
set xrange [0.988:14.597]; set xtics 4; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [2.380:16.620]; set ytics 4; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
plot data every ::361::368 using 3:4 with lines lc '#E69F00' lw 1 dt solid, \
     data every ::361::368 using 3:4:(4 + $7) with points lc '#E69F00' lw 0.7 pt variable ps 0.5, \
     data every ::369::376 using 3:4 with lines lc '#0072B2' lw 1 dt (8,4), \
     data every ::369::376 using 3:4:(6 + $7) with points lc '#0072B2' lw 0.7 pt variable ps 0.45, \
     data every ::377::384 using 3:4 with lines lc '#009E73' lw 1 dt (8,3,2,3), \
     data every ::377::384 using 3:4:(8 + $7) with points lc '#009E73' lw 0.7 pt variable ps 0.5, \
     data every ::385::392 using 3:4 with lines lc '#000000' lw 1 dt (2,3), \
     data every ::385::392 using 3:4:(12 + $7) with points lc '#000000' lw 0.7 pt variable ps 0.3

set lmargin at screen 0.6294; set rmargin at screen 0.9765
set tmargin at screen 0.4139; set bmargin at screen 0.2950
set title "chain" noenhanced
set xrange [0.380:14.620]; set xtics 4; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [1.900:3.100]; set ytics 1; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
plot data every ::393::400 using 3:4 with lines lc '#E69F00' lw 1 dt solid, \
     data every ::393::400 using 3:4:(4 + $7) with points lc '#E69F00' lw 0.7 pt variable ps 0.5, \
     data every ::401::408 using 3:4 with lines lc '#0072B2' lw 1 dt (8,4), \
     data every ::401::408 using 3:4:(6 + $7) with points lc '#0072B2' lw 0.7 pt variable ps 0.45, \
     data every ::409::416 using 3:4 with lines lc '#009E73' lw 1 dt (8,3,2,3), \
     data every ::409::416 using 3:4:(8 + $7) with points lc '#009E73' lw 0.7 pt variable ps 0.5, \
     data every ::417::424 using 3:4 with lines lc '#000000' lw 1 dt (2,3), \
     data every ::417::424 using 3:4:(12 + $7) with points lc '#000000' lw 0.7 pt variable ps 0.3

set lmargin at screen 0.1294; set rmargin at screen 0.4765
set tmargin at screen 0.2264; set bmargin at screen 0.1076
set title "nested-cups" noenhanced
set xrange [1.420:14.580]; set xtics 4; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [1.860:4.140]; set ytics 1; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
plot data every ::425::436 using 3:4 with lines lc '#E69F00' lw 1 dt solid, \
     data every ::425::436 using 3:4:(4 + $7) with points lc '#E69F00' lw 0.7 pt variable ps 0.5, \
     data every ::437::448 using 3:4 with lines lc '#0072B2' lw 1 dt (8,4), \
     data every ::437::448 using 3:4:(6 + $7) with points lc '#0072B2' lw 0.7 pt variable ps 0.45, \
     data every ::449::460 using 3:4 with lines lc '#009E73' lw 1 dt (8,3,2,3), \
     data every ::449::460 using 3:4:(8 + $7) with points lc '#009E73' lw 0.7 pt variable ps 0.5, \
     data every ::461::472 using 3:4 with lines lc '#000000' lw 1 dt (2,3), \
     data every ::461::472 using 3:4:(12 + $7) with points lc '#000000' lw 0.7 pt variable ps 0.3

set lmargin at screen 0.6294; set rmargin at screen 0.9765
set tmargin at screen 0.2264; set bmargin at screen 0.1076
set title "uneven" noenhanced
set xrange [1.948:9.552]; set xtics 2; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [1.605:25.565]; set ytics 4; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
plot data every ::488::492 using 3:5:6 with filledcurves fc '#000000' fs transparent solid 0.16 noborder, \
     data every ::483::487 using 3:5:6 with filledcurves fc '#009E73' fs transparent solid 0.16 noborder, \
     data every ::478::482 using 3:5:6 with filledcurves fc '#0072B2' fs transparent solid 0.16 noborder, \
     data every ::473::477 using 3:5:6 with filledcurves fc '#E69F00' fs transparent solid 0.16 noborder, \
     data every ::473::477 using 3:4 with lines lc '#E69F00' lw 1 dt solid, \
     data every ::473::477 using 3:4:(4 + $7) with points lc '#E69F00' lw 0.7 pt variable ps 0.5, \
     data every ::478::482 using 3:4 with lines lc '#0072B2' lw 1 dt (8,4), \
     data every ::478::482 using 3:4:(6 + $7) with points lc '#0072B2' lw 0.7 pt variable ps 0.45, \
     data every ::483::487 using 3:4 with lines lc '#009E73' lw 1 dt (8,3,2,3), \
     data every ::483::487 using 3:4:(8 + $7) with points lc '#009E73' lw 0.7 pt variable ps 0.5, \
     data every ::488::492 using 3:4 with lines lc '#000000' lw 1 dt (2,3), \
     data every ::488::492 using 3:4:(12 + $7) with points lc '#000000' lw 0.7 pt variable ps 0.3

unset border; unset tics; unset grid; unset title; unset xlabel; unset ylabel
set lmargin at screen 0; set rmargin at screen 1; set bmargin at screen 0; set tmargin at screen 1
set key at screen 0,0.0587 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with linespoints lc '#E69F00' lw 1 dt solid pt 5 ps 0.5 title "epsilon" noenhanced, \
     keyentry with linespoints lc '#0072B2' lw 1 dt (8,4) pt 7 ps 0.45 title "delta" noenhanced, \
     keyentry with linespoints lc '#009E73' lw 1 dt (8,3,2,3) pt 9 ps 0.5 title "delta-caps" noenhanced, \
     2 notitle
set key at screen 0.53,0.0587 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with linespoints lc '#000000' lw 1 dt (2,3) pt 13 ps 0.3 title "linear" noenhanced, \
     keyentry with points lc '#555555' pt 7 ps 0.36 title 'filled: net verified', \
     keyentry with points lc '#555555' pt 6 ps 0.36 title 'hollow: counted only', \
     2 notitle
unset multiplot
unset output
}

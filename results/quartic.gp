# Run `gnuplot` on this file, in its folder.
data = "./quartic.data.csv"
array terminals[2]
array outputs[2]
terminals[1] = "pdfcairo size 3.4in,3.10in font 'DejaVu Sans,7' fontscale 0.68"
outputs[1] = "./quartic.pdf"
terminals[2] = "pngcairo size 1020,930 font 'DejaVu Sans,7' fontscale 2.83 linewidth 2.6 pointscale 4.2 dashlength 1.6"
outputs[2] = "./quartic.png"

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

set lmargin at screen 0.1294; set rmargin at screen 0.9765
set tmargin at screen 0.9419; set bmargin at screen 0.3032
set title "quartic, with bounds" noenhanced
set xrange [5.147:14.469]; set xtics 2; set format x '2^{%.0f}'; set xlabel "vertices V" noenhanced
set yrange [2.085:40.085]; set ytics 8; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
plot data every ::1::18 using 3:4 with lines lc '#E69F00' lw 1 dt solid, \
     data every ::1::18 using 3:4:(4 + $7) with points lc '#E69F00' lw 0.7 pt variable ps 0.5, \
     data every ::19::36 using 3:4 with lines lc '#0072B2' lw 1 dt (8,4), \
     data every ::19::36 using 3:4:(6 + $7) with points lc '#0072B2' lw 0.7 pt variable ps 0.45, \
     data every ::37::54 using 3:4 with lines lc '#009E73' lw 1 dt (8,3,2,3), \
     data every ::37::54 using 3:4:(8 + $7) with points lc '#009E73' lw 0.7 pt variable ps 0.5, \
     data every ::55::72 using 3:4 with lines lc '#000000' lw 1 dt (2,3), \
     data every ::55::72 using 3:4:(12 + $7) with points lc '#000000' lw 0.7 pt variable ps 0.3, \
     data every ::73::133 using 3:4 with lines lc '#8c8c8c' lw 0.8 dt (14,5), \
     data every ::134::194 using 3:4 with lines lc '#8c8c8c' lw 0.8 dt (3,5)

unset border; unset tics; unset grid; unset title; unset xlabel; unset ylabel
set lmargin at screen 0; set rmargin at screen 1; set bmargin at screen 0; set tmargin at screen 1
set key at screen 0,0.1839 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with linespoints lc '#E69F00' lw 1 dt solid pt 5 ps 0.5 title "epsilon" noenhanced, \
     keyentry with linespoints lc '#0072B2' lw 1 dt (8,4) pt 7 ps 0.45 title "delta" noenhanced, \
     keyentry with linespoints lc '#009E73' lw 1 dt (8,3,2,3) pt 9 ps 0.5 title "delta-caps" noenhanced, \
     keyentry with linespoints lc '#000000' lw 1 dt (2,3) pt 13 ps 0.3 title "linear" noenhanced, \
     2 notitle
set key at screen 0.53,0.1839 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with lines lc '#8c8c8c' lw 0.8 dt (14,5) title "3V^2/4 (delta-caps)" enhanced, \
     keyentry with lines lc '#8c8c8c' lw 0.8 dt (3,5) title "3V/2 (linear)" enhanced, \
     keyentry with points lc '#555555' pt 7 ps 0.36 title 'filled: net verified', \
     keyentry with points lc '#555555' pt 6 ps 0.36 title 'hollow: counted only', \
     2 notitle
unset multiplot
unset output
}

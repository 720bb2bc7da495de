// A matrix in a flat array and one in a rectangular array, with refined indexers.
using Refine;

namespace Cases.Objects.MatrixClass;

[Invariant("_cells.Length == Rows * Columns")]
public sealed class Matrix
{
    private readonly double[] _cells;
    [InRange(1, 10000)] public int Rows { get; }
    [InRange(1, 10000)] public int Columns { get; }

    public Matrix([InRange(1, 10000)] int rows, [InRange(1, 10000)] int columns)
    {
        Rows = rows;
        Columns = columns;
        _cells = new double[rows * columns];
    }

    public double this[[Refine("0 <= v && v < Rows")] int row, [Refine("0 <= v && v < Columns")] int column]
    {
        get => _cells[row * Columns + column];
        set => _cells[row * Columns + column] = value;
    }

    [return: Refine("v.Rows == Columns && v.Columns == Rows")]
    public Matrix Transpose()
    {
        var result = new Matrix(Columns, Rows);
        for (int r = 0; r < Rows; r++)
            for (int c = 0; c < Columns; c++)
                result[c, r] = this[r, c];
        return result;
    }

    public static Matrix operator *(Matrix a, Matrix b)
    {
        if (a.Columns != b.Rows) throw new ArgumentException("Shapes differ.");
        var result = new Matrix(a.Rows, b.Columns);
        for (int r = 0; r < a.Rows; r++)
            for (int c = 0; c < b.Columns; c++)
                for (int k = 0; k < a.Columns; k++)
                    result[r, c] += a[r, k] * b[k, c];
        return result;
    }

    public Span<double> Row([Refine("0 <= v && v < Rows")] int row) => _cells.AsSpan(row * Columns, Columns);

    public double Trace()
    {
        double sum = 0;
        for (int i = 0; i < Rows; i++) sum += this[i, i]; //~ REF001
        return sum;
    }
}

[Verify]
public sealed class Board
{
    private readonly bool[,] _alive;
    public int Width { get; }
    public int Height { get; }

    public Board([Positive] int width, [Positive] int height)
    {
        (Width, Height) = (width, height);
        _alive = new bool[height, width];
    }

    private bool Inside(int x, int y) => x >= 0 && x < Width && y >= 0 && y < Height;

    public void Set(int x, int y) { if (Inside(x, y)) _alive[y, x] = true; }

    public bool Flipped(int x, int y) => Inside(x, y) && _alive[x, 0]; //~ REF003

    public int Neighbours(int x, int y)
    {
        int count = 0;
        for (int dy = -1; dy <= 1; dy++)
            for (int dx = -1; dx <= 1; dx++)
                if ((dx != 0 || dy != 0) && Inside(x + dx, y + dy) && _alive[y + dy, x + dx]) count++;
        return count;
    }
}

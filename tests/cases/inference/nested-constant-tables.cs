using Refine;

namespace Cases.Inference.NestedConstantTables;

[Verify]
public sealed class Noughts
{
    private static readonly int[][] Lines = [[0, 1, 2], [3, 4, 5], [6, 7, 8]];
    private static readonly int[,] Corners = { { 0, 8 }, { 2, 6 } };
    private readonly char[] _cells = new char[9];

    public bool Won()
    {
        foreach (int[] line in Lines)
            if (_cells[line[0]] == _cells[line[1]]) return true;
        return _cells[Corners[0, 0]] == 'X';
    }
}

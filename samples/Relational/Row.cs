using System.Collections.Immutable;
using Refine;

namespace Relational;

[Algebraic] public abstract record Cell;

public sealed record Number(int Value) : Cell;

public sealed record Text(string Value) : Cell;

/// <summary>Named cells. Reading a column that may be missing, or that may hold the other kind of cell, does not build.</summary>
public sealed record Row(ImmutableDictionary<string, Cell> Cells)
{
    [Reflect] public static Row Empty => new(ImmutableDictionary<string, Cell>.Empty);

    [Reflect] public bool Has(string column) => Cells.ContainsKey(column);

    [Reflect] public bool HasNumber(string column) => Has(column) && Cells[column] is Number;

    [Reflect] public bool HasText(string column) => Has(column) && Cells[column] is Text;

    [Reflect] public Cell Get([Refine("Has(v)")] string column) => Cells[column];

    [Reflect] public int NumberIn([Refine("HasNumber(v)")] string column) => Cells[column] is Number number ? number.Value : 0;

    [Reflect] public string TextIn([Refine("HasText(v)")] string column) => Cells[column] is Text text ? text.Value : "";

    /// <summary>Adds a column that the row does not have yet.</summary>
    [Reflect] public Row Add([Refine("!Has(v)")] string column, Cell cell) => new(Cells.SetItem(column, cell));

    [Reflect] public Row Merge(Row other) => new(Cells.SetItems(other.Cells));
}

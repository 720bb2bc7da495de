using System.Collections.Immutable;
using Refine;

namespace Relational;

/// <summary>Relational algebra on lists of rows. A schema is any predicate on a row, and each operation is proved once for all schemas.</summary>
public static class Table
{
    /// <summary>The rows that pass a test, which may rely on the schema.</summary>
    [Predicate("schema(Row r)")]
    [return: Refine("v.All(r => schema(r))")]
    public static ImmutableList<Row> Select([Refine("v.All(r => schema(r))")] ImmutableList<Row> rows, [Requires("r => schema(r)")] Func<Row, bool> test)
    {
        var passed = ImmutableList<Row>.Empty;
        foreach (var row in rows)
        {
            if (test(row)) passed = passed.Add(row);
        }
        return passed;
    }

    /// <summary>Two columns of each row. What was known of their values stays known.</summary>
    [Predicate("schema(Row r)"), Predicate("narrow(Row r)")]
    [Requires("first != second && rows.All(r => r.Has(first) && r.Has(second))")]
    [Bound("(Row r) => Implies(schema(r) && r.Has(first) && r.Has(second), narrow(Row.Empty.Add(first, r.Get(first)).Add(second, r.Get(second))))")]
    [return: Refine("v.All(r => narrow(r))")]
    public static ImmutableList<Row> Project([Refine("v.All(r => schema(r))")] ImmutableList<Row> rows, string first, string second)
    {
        var narrowed = ImmutableList<Row>.Empty;
        foreach (var row in rows) narrowed = narrowed.Add(Row.Empty.Add(first, row.Get(first)).Add(second, row.Get(second)));
        return narrowed;
    }

    /// <summary>Each pair of rows with the same key, merged. The key must be the only column that they share.</summary>
    [Predicate("left(Row r)"), Predicate("right(Row r)"), Predicate("joined(Row r)")]
    [Requires("lefts.All(r => r.Has(key)) && rights.All(r => r.Has(key))")]
    [Requires("lefts.All(a => rights.All(b => a.Cells.Keys.All(column => column == key || !b.Has(column))))")]
    [Bound("(Row a, Row b) => Implies(left(a) && right(b), joined(a.Merge(b)))")]
    [return: Refine("v.All(r => joined(r))")]
    public static ImmutableList<Row> Join([Refine("v.All(r => left(r))")] ImmutableList<Row> lefts, [Refine("v.All(r => right(r))")] ImmutableList<Row> rights, string key)
    {
        var pairs = ImmutableList<Row>.Empty;
        foreach (var a in lefts)
        {
            foreach (var b in rights)
            {
                if (a.Get(key) == b.Get(key)) pairs = pairs.Add(a.Merge(b));
            }
        }
        return pairs;
    }

    /// <summary>The rows of both tables, repeats included. Only what holds of both is known of the result.</summary>
    [Predicate("schema(Row r)")]
    [return: Refine("v.All(r => schema(r))")]
    public static ImmutableList<Row> Union([Refine("v.All(r => schema(r))")] ImmutableList<Row> first, [Refine("v.All(r => schema(r))")] ImmutableList<Row> second)
    {
        var all = first;
        foreach (var row in second) all = all.Add(row);
        return all;
    }
}

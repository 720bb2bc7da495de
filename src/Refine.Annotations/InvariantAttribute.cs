namespace Refine;

/// <summary>
/// A fact about an object that holds when a constructor ends and whenever control leaves the object. Non-private members
/// assume it on entry.
/// </summary>
/// <remarks>It may name only members that outside code cannot assign, or init-only ones.</remarks>
/// <param name="predicate">A C# boolean expression over the object's members.</param>
/// <example><code><![CDATA[
/// [Invariant("0 <= _count && _count <= _items.Length")]
/// public sealed class Buffer
/// {
///     private readonly int[] _items = new int[16];
///     private int _count;
///
///     public void Add(int item)
///     {
///         if (_count < _items.Length) _items[_count++] = item;
///     }
/// }
/// ]]></code></example>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true)]
public sealed class InvariantAttribute(string predicate) : Attribute
{
    /// <summary>A C# boolean expression over the object's members.</summary>
    public string Predicate { get; } = predicate;
}

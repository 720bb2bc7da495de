namespace Refine.Core.Logic;

/// <summary>A type that a value can be tested for, without its type arguments.</summary>
public sealed class RuntimeType(string name, bool isSealed, ImmutableHashSet<string> supertypes)
{
    public string Name => name;

    public bool IsSealed => isSealed;

    /// <summary>For a sealed data type: every value of the type is this constructor applied to the value's parts.</summary>
    public Symbol? Constructor { get; set; }

    public bool IsSubtypeOf(RuntimeType other) => name == other.Name || supertypes.Contains(other.Name);

    public override string ToString() => name;
}

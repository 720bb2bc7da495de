namespace Refine.Core.Logic;

/// <summary>Every value that is not a truth value or a heap is an integer: a number, or the identity of anything else. Null is 0.</summary>
public enum Sort { Int, Bool, Heap }

public enum SymbolKind
{
    /// <summary>A program variable, or a formal parameter of a formula.</summary>
    Variable,

    /// <summary>A program variable that is assigned once, before all of its uses.</summary>
    Temporary,

    /// <summary>The variable of a quantifier.</summary>
    Bound,

    /// <summary>One arbitrary value of a run.</summary>
    Constant,

    /// <summary>A constant that came from other code, and so is no object that this run has kept to itself.</summary>
    External,

    /// <summary>A constant that is a new object.</summary>
    Allocated,

    /// <summary>A function of which only congruence is known.</summary>
    Function,

    /// <summary>Builds an immutable value, which the symbols in <see cref="Symbol.Selectors"/> take apart.</summary>
    Constructor,

    /// <summary>A predicate that inference has to find.</summary>
    Unknown,

    /// <summary>A function that a procedure defines.</summary>
    Defined,
}

/// <summary>A variable or function of the logic. Its name is its identity.</summary>
public sealed class Symbol(string name, SymbolKind kind, Sort sort = Sort.Int) : IEquatable<Symbol>
{
    public string Name => name;

    public SymbolKind Kind => kind;

    public Sort Sort => sort;

    public Fingerprint Id { get; } = Fingerprint.Of(name).With((ulong)kind);

    /// <summary>When a constant came to be, in the order of the run. What a value depends on is never younger than the value.</summary>
    public int Stamp { get; init; }

    /// <summary>Where all of its values lie.</summary>
    public Interval? Range { get; init; }

    /// <summary>Whether its values are numbers, and so worth ordering.</summary>
    public bool IsNumber { get => field || Range is not null; init; }

    /// <summary>Whether it selects a part of an immutable value.</summary>
    public bool IsPart { get; init; }

    /// <summary>What the user calls it.</summary>
    public string? Display { get; init; }

    public Symbol[] Selectors { get; init; } = [];

    /// <summary>The type of a constructor's values, or of an allocated object.</summary>
    public RuntimeType? Type { get; init; }

    /// <summary>What the layers above know of it: a closure's procedure, an address's region, a value's origin.</summary>
    public object? Meaning { get; init; }

    /// <summary>When other code first gets to see an allocated object. It is known once the whole run has been followed.</summary>
    public int PublishedAt { get; set; } = int.MaxValue;

    public bool IsConstant => kind is SymbolKind.Constant or SymbolKind.External or SymbolKind.Allocated;

    public Term Term => field ??= Term.Make(Op.Apply, sort, this, []);

    [MethodImpl(Hot.Path)]
    public bool Equals(Symbol? other) => other is not null && Id == other.Id;

    public override bool Equals(object? obj) => Equals(obj as Symbol);

    [MethodImpl(Hot.Path)]
    public override int GetHashCode() => Id.GetHashCode();

    public override string ToString() => name;
}

using System.Collections.Immutable;

namespace Refine.Soundness.Tests.Programs;

/// <summary>A local, parameter or field that holds an integer.</summary>
internal sealed record Variable(string Name, IntegerType Type, bool IsWritable = true, bool CanBeCaptured = true);

/// <summary>An array, list or span of <c>int</c>.</summary>
internal sealed record Sequence(string Name, bool IsList = false, bool IsSpan = false)
{
    public string Length => IsList ? $"{Name}.Count" : $"{Name}.Length";
}

/// <summary>What the code that is being written can name and do.</summary>
internal sealed record Scope
{
    public ImmutableList<Variable> Variables { get; init; } = [];

    public ImmutableList<Sequence> Sequences { get; init; } = [];

    public ImmutableList<string> Boxes { get; init; } = [];

    /// <summary>Lambdas and local functions from <c>int</c> to <c>int</c>.</summary>
    public ImmutableList<string> Functions { get; init; } = [];

    /// <summary>Private methods, which take an integer, a reference to one, an array and a box.</summary>
    public ImmutableList<string> Helpers { get; init; } = [];

    public bool IsInSubject { get; init; }

    public bool IsInLoop { get; init; }

    /// <summary>The postcondition, where a return may stand.</summary>
    public Claim? Result { get; init; }

    public int Depth { get; init; }

    public Scope With(Variable variable) => this with { Variables = Variables.Add(variable) };

    public Scope WithBox(string name) => this with
    {
        Boxes = Boxes.Add(name),
        Variables = Variables.AddRange([new($"{name}.Value", IntegerType.Int), new($"{name}.Small", IntegerType.Byte), new($"{name}.Size", IntegerType.Int, IsWritable: false)]),
    };

    public Scope WithoutJumps() => this with { IsInLoop = false, Result = null };

    public Scope InsideFunction() => WithoutJumps() with { Variables = Variables.RemoveAll(variable => !variable.CanBeCaptured), Sequences = Sequences.RemoveAll(sequence => sequence.IsSpan) };
}

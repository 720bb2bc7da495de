namespace Refine;

[Refine("v.Count() > 0")]
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.ReturnValue | AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Method | AttributeTargets.Class)]
public sealed class NonEmptyAttribute : Attribute;

/**
 * The fields and controls that several dialogs share.
 *
 * <p>KNIME saves a key for each field, inherited ones too. So a node extends the superclass all of whose options it
 * takes, and declares the rest itself:
 *
 * <pre>
 * RowSchemeParameters            the schemes of a loop and of Resample Table
 * ResultParameters               the level and the output tables
 *   SummaryParameters            intervals from given replicates
 *   RunParameters                the rest of RunOptions
 *     ModelParameters            a linear model
 *       FitterParameters         other models
 *         RegressionParameters   targets, mediators, clusters and surveys
 *     StatisticParameters        quantile, trim and formula
 *       ArrayParameters          treatments
 *       SampleParameters         groups, pairs, strata and clusters
 *         SurveyParameters       weights
 *           EstimateParameters   the question and a list of statistics
 * </pre>
 *
 * <p>An option is one field and one {@code Control}. The field has the key, and the engine's default, which an absent
 * setting loads as; {@code StartsAt} gives a new node another value. Its texts and its place among the {@code Sections}
 * are on the field, or on the control if that is {@code Shared}, as those of the classes named {@code ...Controls} are.
 * The node's {@code Dialog} takes the rest from the engine: when the field is shown and passed on, its range, and its
 * choices. A new option is advanced unless it is the user's question: a dialog opens on at most seven controls.
 *
 * <ul>
 *   <li>A flag, a number or a text has a plain {@code Control}. An optional number is a text, blank if not set. A new
 *       limit of a range goes into {@code Bounds}.
 *   <li>Up to five choices are the engine's enum, with a {@code ChoiceSwitch} that is also the persistor. More, or
 *       several at once, are words with a {@code ChoiceList}, and an {@code Echo} if a rule looks into the list.
 *   <li>An optional column has a plain control and a list from {@code Choices}. A column of the question is a {@code
 *       GuessedColumn}, and the columns to analyse are a {@code GuessedFilter}.
 *   <li>A {@code QuestionSwitch} and a {@code CollectedSwitch} are never saved: turning one fills and clears its
 *       columns, and loading reads it off them.
 * </ul>
 */
@NullMarked
package org.redraw.knime.parameters;

import org.jspecify.annotations.NullMarked;
